//% if unistd
#if !defined(YY_NO_UNISTD_H) && defined(_WIN32)
#include <io.h>
#elif !defined(YY_NO_UNISTD_H)
#include <unistd.h>
#endif
//% end
