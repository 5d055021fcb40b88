// The outline of a scanner. template.ts explains the notation of these files.
//% insert banner
//% insert top-code
//% insert macros-from-flags
//% include types
//% insert prefix-macros
//% include action-macros
//% if !reentrant
//% include state
//% end
//% insert declarations-code

//% insert conditions
//% include defaults
//% if reentrant
//% include state
//% end
//% include prototypes
//% include private-prototypes
//% insert tables
//% if direct
//% include shortcuts
//% insert byte-tests
//% end
//% include yylex
//% include match
//% include input
//% include actions
//% include buffers
//% include lifetime
//% insert accessors
//% insert user-code
