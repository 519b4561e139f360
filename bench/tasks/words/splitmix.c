/* Eight draws below 100 from SplitMix64: two products and a remainder for each. */
#include <stdint.h>

static int matches(uint64_t state) {
  for (unsigned i = 0; i < 8; i++) {
    state += 0x9e3779b97f4a7c15;
    uint64_t mixed = (state ^ state >> 30) * 0xbf58476d1ce4e5b9;
    mixed = (mixed ^ mixed >> 27) * 0x94d049bb133111eb;
    if ((mixed ^ mixed >> 31) % 100 != 3 * i + 1) return 0;
  }
  return 1;
}
