
/* YY_SKIPPER defines a function that moves over a run of bytes, sixteen at a time while sixteen are left.
   The state that calls it goes on byte by byte, so without vectors it does nothing. */
#ifdef YY_VECTORS
#define YY_AFTER_SKIP(yy_test) YY_RARELY(yy_test)
#define YY_ALL(yy_byte) _mm_set1_epi8((char) (yy_byte))
#define YY_EQUAL(yy_bytes, yy_byte) _mm_cmpeq_epi8(yy_bytes, YY_ALL(yy_byte))
#define YY_WITHIN(yy_bytes, yy_low, yy_high) \
    _mm_cmpgt_epi8(YY_ALL((yy_high) - (yy_low) - 127), _mm_add_epi8(yy_bytes, YY_ALL(128 - (yy_low))))
#define YY_SKIPPER(yy_name, yy_flip, yy_test) \
    static __inline__ char *yy_name(char *yy_at, const char *yy_end) \
    { \
        for (; __builtin_expect(yy_end - yy_at >= 16, 1); yy_at += 16) { \
            __m128i yy_bytes = _mm_loadu_si128((const __m128i *) (const void *) yy_at); \
            unsigned yy_stops = (unsigned) _mm_movemask_epi8(yy_test) ^ yy_flip; \
            if (__builtin_expect(yy_stops != 0, 1)) \
                return yy_at + (unsigned) __builtin_ctz(yy_stops); \
        } \
        return yy_at; \
    }
#else
#define YY_AFTER_SKIP(yy_test) (yy_test)
#define YY_SKIPPER(yy_name, yy_flip, yy_test) \
    static char *yy_name(char *yy_at, const char *yy_end) { (void) yy_end; return yy_at; }
#endif

#if defined(__GNUC__) && !defined(YY_PORTABLE)
#define YY_JUMP(yy_label) __extension__ ({ goto *(yy_label); })
#endif
