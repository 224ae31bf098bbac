package dev.orbitsrs.engine.wordproblem;

import static java.util.Objects.requireNonNull;

import dev.orbitsrs.engine.Word;
import org.jspecify.annotations.Nullable;

/**
 * The road for a {@link GarsideGroup}. It moves the inverse letters of u·v⁻¹ to the right, which
 * leaves N·D⁻¹ with N and D positive, and u = v exactly if the positive rules join these. The
 * derivation is u → u·v⁻¹·v → N·D⁻¹·v → D·D⁻¹·v → v.
 */
final class Fractions implements Road {
  private final Question question;
  private final Path path = new Path();
  private GarsideGroup.@Nullable Proof proof;

  // The word is the sorted letters, the unread ones from the top of their stack down, and v.
  private final Ints sorted = new Ints();
  private final Ints unread = new Ints();
  private Refutation.@Nullable Fraction fraction;
  private boolean joined;

  Fractions(Question question) {
    this.question = question;
  }

  @Override
  public void advance(Effort effort) {
    if (proof == null) {
      proof = GarsideGroup.prove(question.moves, effort);
      if (proof == null) return;
      begin(proof.group());
    }
    GarsideGroup group = proof.group();
    Reverser reverser = proof.reverser();
    if (fraction == null) {
      while (unread.size() > 0) sortNext(group, reverser, effort);
      fraction = split(group, proof.delta());
      reverser.begin(fraction.numerator(), question.wantsDerivation ? path : null);
    }
    Word denominator = fraction.denominator();
    if (!joined) {
      int length = denominator.length();
      if (fraction.numerator().length() != length
          || reverser.pull(denominator, 0, effort) < length) {
        question.refute(Method.REVERSING, fraction);
        return;
      }
      for (int at = length - 1; at >= 0; at--) undo(group.insertion(denominator.letter(at)), at);
      joined = true;
    }
    question.prove(Method.REVERSING, path, effort);
  }

  private void begin(GarsideGroup group) {
    Word first = question.first;
    Word second = question.second;
    for (int k = 0; k < second.length(); k++) {
      unread.add(group.inverse(second.letter(k)));
      int outermost = second.letter(second.length() - 1 - k);
      apply(group.insertion(group.inverse(outermost)), first.length() + k);
    }
    for (int k = first.length() - 1; k >= 0; k--) unread.add(first.letter(k));
  }

  private void sortNext(GarsideGroup group, Reverser reverser, Effort effort) {
    effort.spend(20);
    effort.hold((long) Path.BYTES_PER_STEP * (path.size() + sorted.size() + unread.size()));
    int next = unread.get(unread.size() - 1);
    unread.truncate(unread.size() - 1);
    int at = sorted.size() - 1;
    int last = at < 0 ? next : sorted.get(at);
    if (group.inverse(last) == next) {
      sorted.truncate(at);
      undo(group.insertion(last), at);
    } else if (group.isPositive(last) || !group.isPositive(next)) {
      sorted.add(next);
    } else {
      // By xp = yq: x⁻¹y → x⁻¹·yq·q⁻¹ → x⁻¹·xp·q⁻¹ → p·q⁻¹. Any two letters start Δ, so it exists.
      Reverser.Exchange exchange = requireNonNull(reverser.exchange(group.inverse(last), next));
      sorted.truncate(at);
      for (int k = 1; k < exchange.to().length(); k++) {
        apply(group.insertion(exchange.to().letter(k)), at + 1 + k);
        unread.add(group.inverse(exchange.to().letter(k)));
      }
      undo(exchange.moves(), at + 1);
      undo(group.insertion(last), at);
      for (int k = exchange.from().length() - 1; k >= 1; k--) unread.add(exchange.from().letter(k));
    }
  }

  private Refutation.Fraction split(GarsideGroup group, Word delta) {
    Ints denominator = new Ints();
    int end = sorted.size();
    while (end > 0 && !group.isPositive(sorted.get(end - 1))) {
      denominator.add(group.inverse(sorted.get(--end)));
    }
    Word numerator = Word.of(sorted.toArray()).slice(0, end);
    return new Refutation.Fraction(numerator, Word.of(denominator.toArray()), delta);
  }

  private void apply(Path moves, int at) {
    if (isRecording()) path.append(moves, at);
  }

  private void undo(Path moves, int at) {
    if (isRecording()) path.appendUndone(moves, at);
  }

  private boolean isRecording() {
    return question.wantsDerivation && path.size() <= Path.MAX_RAW_STEPS;
  }
}
