// Prints the CRC-32 of standard input.
#include <inttypes.h>
#include <stdio.h>

// In crc32.tflex.
uint32_t crc32_update(uint32_t sum, const uint8_t* bytes, int64_t count);

int main(void) {
  uint8_t buffer[4096];
  uint32_t sum = 0;
  for (size_t count; (count = fread(buffer, 1, sizeof buffer, stdin)) > 0;) sum = crc32_update(sum, buffer, count);
  if (ferror(stdin)) {
    perror("checksum");
    return 1;
  }
  printf("%08" PRIx32 "\n", sum);
  return 0;
}
