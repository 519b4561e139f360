/* Ten draws below 61 from a generator that folds the two halves of a product of 128 bits. */
#include <stdint.h>

static int matches(uint64_t state) {
  for (unsigned i = 0; i < 10; i++) {
    state += 0xa0761d6478bd642f;
    unsigned __int128 product = (unsigned __int128)state * (state ^ 0xe7037ed1a0b428db);
    if (((uint64_t)(product >> 64) ^ (uint64_t)product) % 61 != 5 * i + 2) return 0;
  }
  return 1;
}
