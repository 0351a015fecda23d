// Stands in for a PC: maps the page of the text buffer, runs the kernel, and prints the screen.
#include <stdint.h>
#include <stdio.h>
#include <sys/mman.h>

enum { rows = 25, columns = 80, grey_on_black = 0x07 };

void kernel_main(void);

int main(void) {
  uint16_t* const screen = (uint16_t*)0xb8000;
  if (mmap(screen, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED_NOREPLACE, -1, 0) != screen) {
    perror("cannot map the text buffer");
    return 1;
  }
  kernel_main();

  // A row that starts in other colours has them after it.
  for (const uint16_t* row = screen; row < screen + rows * columns; row += columns) {
    int length = columns;
    while (length > 0 && (row[length - 1] & 0xff) == ' ') --length;
    for (int i = 0; i < length; ++i) putchar(row[i] & 0xff);
    if (row[0] >> 8 != grey_on_black) printf(" [%02x]", row[0] >> 8);
    putchar('\n');
  }
  return 0;
}
