# In a checkout, without installing: make LEX="node ../../bin/lexwright.js generate"
LEX = lexwright generate
CFLAGS = -O2 -Wall -Wextra

formulas: parser.c scanner.c
	$(CC) $(CFLAGS) -o $@ parser.c scanner.c

parser.c: parser.y
	bison -d -o $@ parser.y

scanner.c: formulas.l
	$(LEX) --header-file=scanner.h -o $@ formulas.l

clean:
	rm -f formulas parser.c parser.h scanner.c scanner.h

.PHONY: clean
