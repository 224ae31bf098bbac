// Counts a class of aaaa = baba = bbbb with BuDDy: rule by rule to a fixed point, for ever longer
// suffixes. That order is many times faster than sweeps over the whole word.
// Prints the size, which is a double, and the seconds. Variable i is true where letter i is b.
#include <bdd.h>

#include <chrono>
#include <cstdio>
#include <string>

static bdd spelt(const std::string& word, int start) {
  bdd cube = bddtrue;
  for (int k = word.size() - 1; k >= 0; k--) {
    cube &= word[k] == 'b' ? bdd_ithvar(start + k) : bdd_nithvar(start + k);
  }
  return cube;
}

int main(int, char** argv) {
  const std::string word = argv[1];
  const int length = word.size();
  bdd_init(4000000, 400000);
  bdd_setmaxincrease(4000000);
  bdd_gbc_hook(nullptr);
  bdd_setvarnum(length);
  const auto start = std::chrono::steady_clock::now();
  bdd reached = spelt(word, 0);
  for (int first = length - 4; first >= 0; first--) {
    for (bdd before = bddfalse; reached != before;) {
      before = reached;
      for (int at = first; at <= length - 4; at++) {
        const bdd sides = spelt("aaaa", at) | spelt("baba", at) | spelt("bbbb", at);
        reached |= bdd_appex(reached, sides, bddop_and, spelt("bbbb", at)) & sides;
      }
    }
  }
  const double size = bdd_satcount(reached);
  const std::chrono::duration<double> seconds = std::chrono::steady_clock::now() - start;
  std::printf("%.0f %f\n", size, seconds.count());
}
