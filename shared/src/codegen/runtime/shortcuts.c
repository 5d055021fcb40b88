
/* YYLW_SKIPPER defines a function that moves over a run of bytes, sixteen at a time while sixteen are left.
   The state that calls it goes on byte by byte, so without vectors it does nothing. */
#ifdef YYLW_VECTORS
#define YYLW_AFTER_SKIP(yylw_test) YYLW_RARELY(yylw_test)
#define YYLW_ALL(yylw_byte) _mm_set1_epi8((char) (yylw_byte))
#define YYLW_EQUAL(yylw_bytes, yylw_byte) _mm_cmpeq_epi8(yylw_bytes, YYLW_ALL(yylw_byte))
#define YYLW_WITHIN(yylw_bytes, yylw_low, yylw_high) \
    _mm_cmpgt_epi8(YYLW_ALL((yylw_high) - (yylw_low) - 127), _mm_add_epi8(yylw_bytes, YYLW_ALL(128 - (yylw_low))))
#define YYLW_SKIPPER(yylw_name, yylw_flip, yylw_test) \
    static __inline__ char *yylw_name(char *yylw_at, const char *yylw_end) \
    { \
        for (; __builtin_expect(yylw_end - yylw_at >= 16, 1); yylw_at += 16) { \
            __m128i yylw_bytes = _mm_loadu_si128((const __m128i *) (const void *) yylw_at); \
            unsigned yylw_stops = (unsigned) _mm_movemask_epi8(yylw_test) ^ yylw_flip; \
            if (__builtin_expect(yylw_stops != 0, 1)) \
                return yylw_at + (unsigned) __builtin_ctz(yylw_stops); \
        } \
        return yylw_at; \
    }
#else
#define YYLW_AFTER_SKIP(yylw_test) (yylw_test)
#define YYLW_SKIPPER(yylw_name, yylw_flip, yylw_test) \
    static char *yylw_name(char *yylw_at, const char *yylw_end) { (void) yylw_end; return yylw_at; }
#endif

#if defined(__GNUC__) && !defined(YY_PORTABLE)
#define YYLW_JUMP(yylw_label) __extension__ ({ goto *(yylw_label); })
#endif
