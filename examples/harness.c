// A harness for CBMC: which word does a mixing function take to 0x12345678?
#include <assert.h>
#include <stdint.h>

static uint32_t mix(uint32_t x) {
  x += x << 10;
  x ^= x >> 6;
  return x + (x << 3);
}

int main(void) {
  uint32_t word;
  uint32_t mixed = mix(word);
  __CPROVER_assume(mixed == 0x12345678);
  assert(0);
}
