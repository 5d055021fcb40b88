// The outline of the file that `header-file` asks for.
//% insert banner
#ifndef $headerGuard
#define $headerGuard 1
//% insert top-code
//% include types

//% include unistd
//% if class

//% include class-header
//% end
//% if global

//% include globals
//% end

#ifdef YY_HEADER_EXPORT_START_CONDITIONS
//% insert conditions
#endif

#ifndef YY_BUF_SIZE
#define YY_BUF_SIZE $bufferSize
#endif
//% if reentrant

//% include extra-type
#ifndef YY_EXTRA_TYPE
#define YY_EXTRA_TYPE $extraType
#define YYLW_EXTRA_TYPE_IS_FROM_HEADER
#endif
//% end

//% if !class
//% include buffer-prototypes
//% include prototypes

#ifndef YY_DECL
extern $lexDeclaration;
#endif
//% end

#endif
