# In a checkout, without installing: make LEX="node ../../bin/lexwright.js generate"
LEX = lexwright generate
CFLAGS = -O2 -Wall -Wextra

calculator: parser.c scanner.c
	$(CC) $(CFLAGS) -o $@ parser.c scanner.c

parser.c: parser.y
	bison -d -o $@ parser.y

scanner.c: calculator.l
	$(LEX) --header-file=scanner.h -o $@ calculator.l

clean:
	rm -f calculator parser.c parser.h scanner.c scanner.h

.PHONY: clean
