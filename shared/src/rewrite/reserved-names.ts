// A start condition is a macro, so its name replaces that word in all that follows it in a scanner, ours or flex's.
import { C_KEYWORDS } from '../syntax/c-tokens';

const CPP_KEYWORDS = 'class new delete this template namespace noexcept';

/** The operators of the preprocessor, and those that C++ spells as words. */
const NEVER_MACROS = 'defined and and_eq bitand bitor compl not not_eq or or_eq xor xor_eq';

const INTERFACE = 'BEGIN ECHO REJECT INITIAL unput';

/** What the scanners use of the C and C++ libraries. */
const LIBRARY = `EOF NULL BUFSIZ EINTR EINVAL ENOMEM INT_MAX errno FILE size_t uint8_t stdin stdout stderr exit free malloc realloc
  memcpy memmove memset strlen fread ftell fwrite fprintf getc ferror clearerr fileno std cin cout cerr endl istream ostream
  bad eof fail get rdbuf`;

/** The variables, parameters, labels and methods in flex's scanners. */
const FLEX_INTERNALS = `LexerError LexerInput LexerOutput arg_yyin arg_yyout b base buf buf_ptr c ctor_common debug_flag dest do_action
  dummy_yyguts file find_rule grow_size i input input_file msg n new_buffer new_in new_out new_size num_to_alloc
  num_to_read number_to_move oerrno offset ptr ptr_yy_globals ret_val s s1 s2 scanner size source switch_streams
  user_defined main`;

/** <unistd.h> is included after the conditions are defined. */
const UNISTD = `access acct alarm brk chdir chown chroot close close_range closefrom confstr copy_file_range crypt daemon dup dup2
  dup3 eaccess endusershell environ euidaccess execl execle execlp execv execve execveat execvp execvpe faccessat
  fchdir fchown fchownat fdatasync fexecve fork fpathconf fsync ftruncate ftruncate64 get_current_dir_name getcwd
  getdomainname getdtablesize getegid getentropy geteuid getgid getgroups gethostid gethostname getlogin getlogin_r
  getopt getpagesize getpass getpgid getpgrp getpid getppid getresgid getresuid getsid gettid getuid getusershell
  getwd group_member intptr_t isatty lchown link linkat lockf lockf64 lseek lseek64 nice optarg opterr optind optopt
  pathconf pause pipe pipe2 pread pread64 profil pwrite pwrite64 read readlink readlinkat revoke rmdir sbrk
  setdomainname setegid seteuid setgid sethostid sethostname setlogin setpgid setpgrp setregid setresgid setresuid
  setreuid setsid setuid setusershell sleep socklen_t ssize_t swab symlink symlinkat sync syncfs syscall sysconf
  tcgetpgrp tcsetpgrp truncate truncate64 ttyname ttyname_r ttyslot ualarm uintptr_t unlink unlinkat useconds_t usleep
  vfork vhangup write`;

/** These would replace a condition's number with their own, and the compiler would not say so. */
const UNISTD_MACROS = `CLOSE_RANGE_CLOEXEC CLOSE_RANGE_UNSHARE F_LOCK F_OK F_TEST F_TLOCK F_ULOCK L_INCR L_SET L_XTND R_OK SEEK_CUR
  SEEK_DATA SEEK_END SEEK_HOLE SEEK_SET STDERR_FILENO STDIN_FILENO STDOUT_FILENO TEMP_FAILURE_RETRY W_OK X_OK`;

const RESERVED = new Set(
  [CPP_KEYWORDS, NEVER_MACROS, INTERFACE, LIBRARY, FLEX_INTERNALS, UNISTD, UNISTD_MACROS].flatMap((list) =>
    list.split(/\s+/),
  ),
);

export function isReservedInScanner(name: string): boolean {
  return C_KEYWORDS.has(name) || RESERVED.has(name) || /^(?:yy|YY|FLEX_|flex_|_)/.test(name);
}
