# A program in two languages: C reads the input, and TangoFlex sums it.
#
#   make && ./checksum < Makefile

TACC = tacc
TACCFLAGS = -O2
CFLAGS = -O2 -Wall

# A TangoFlex object needs only the C library, so the C compiler links it.
checksum: main.o crc32.o
	$(CC) $(LDFLAGS) -o $@ $^

%.o: %.tflex
	$(TACC) $(TACCFLAGS) -c -o $@ $<

clean:
	rm -f checksum main.o crc32.o

.PHONY: clean
