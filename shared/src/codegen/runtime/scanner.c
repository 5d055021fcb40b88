// The outline of a scanner. template.ts explains the notation of these files.
//% insert banner
//% insert top-code
//% insert macros-from-flags
//% include types
//% if records
//% include recording
//% end
//% insert prefix-macros
//% include action-macros
//% if class
//% include class-state
//% end
//% if global
//% include state
//% end
//% insert early-call-spellings
//% insert declarations-code

//% insert conditions
//% include defaults
//% insert late-call-spellings
//% if reentrant
//% include state
//% end
//% if !class
//% include prototypes
//% end
//% include private-prototypes
//% insert tables
//% if direct
//% include shortcuts
//% insert byte-tests
//% end
//% if keywords
//% include keywords
//% end
//% if characters
//% include characters
//% end
//% if locations
//% include locations
//% end
//% include yylex
//% include match
//% include input
//% include actions
//% include buffers
//% include failures
//% include memory
//% if class
//% include class-methods
//% else
//% include lifetime
//% insert accessors
//% end
//% insert user-code
