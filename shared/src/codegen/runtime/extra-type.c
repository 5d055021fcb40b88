#ifdef YYLW_EXTRA_TYPE_IS_FROM_HEADER /* It may be another scanner's. */
#undef YYLW_EXTRA_TYPE_IS_FROM_HEADER
#undef YY_EXTRA_TYPE
#endif
