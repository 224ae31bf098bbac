package dev.orbitsrs.engine.wordproblem;

import dev.orbitsrs.engine.Word;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The road for rules that completion cannot see, such as those that wrap round a ring. Under the
 * other rules a class falls into few parts, each known by its reduced form. Random walks grow a
 * tree of parts from each word until the trees share one. It refutes nothing.
 */
final class Wandering implements Road {
  private static final int STEPS_A_LETTER = 8;

  /** A word in a part, and the walk that led to it from the word of another part. */
  private record Part(int side, Word word, @Nullable Part parent, Path walk) {}

  private final Question question;
  private final Moves moves;
  private final Presentation presentation;
  private final Completion completion;
  private final Random random = new Random(1);
  private final Map<Word, Part> byForm = new HashMap<>();
  private final List<List<Part>> trees = List.of(new ArrayList<>(), new ArrayList<>());
  private int births = -1;
  private int walks;
  private long bytes;
  // Once the trees meet: a word of each in the part that they share, and the way between them.
  private final Part[] met = new Part[2];
  private @Nullable Unfolding bridge;

  /** Another road advances the completion. */
  Wandering(Question question, Presentation presentation, Completion completion) {
    this.question = question;
    this.moves = question.moves;
    this.presentation = presentation;
    this.completion = completion;
  }

  @Override
  public void advance(Effort effort) {
    if (bridge == null) {
      if (completion.resolvedWidth() < 0) throw new Effort.Pause();
      grow(effort);
      question.prove(Method.SEARCH);
      if (!question.wantsDerivation) return;
      bridge = new Unfolding(presentation.plain, completion, code(met[0]), code(met[1]), effort);
    }
    Path across = bridge.advance(effort);
    if (across == null) {
      question.offer(null);
      return;
    }
    Path path = new Path();
    path.appendUndone(homewards(met[0]), 0);
    path.append(presentation.translate(across), 0);
    path.append(homewards(met[1]), 0);
    question.offer(Shortening.of(path, moves, question.first.toArray(), effort));
  }

  private void grow(Effort effort) {
    if (births != completion.births()) {
      // New rules give new reduced forms.
      byForm.clear();
      for (List<Part> tree : trees) tree.clear();
      bytes = 0;
      add(new Part(0, question.first, null, new Path()), effort);
      if (add(new Part(1, question.second, null, new Path()), effort) == Found.SHARED) return;
      births = completion.births();
    }
    while (true) {
      List<Part> tree = trees.get(walks++ % 2);
      if (walk(tree.get(random.nextInt(tree.size())), effort)) return;
    }
  }

  /** Walks until it finds a new part, and returns whether that is one of the other tree. */
  private boolean walk(Part start, Effort effort) {
    int[] word = start.word.toArray();
    Path walk = new Path();
    while (walk.size() <= STEPS_A_LETTER * word.length) {
      effort.spend(word.length + 20);
      Path options = moves.applicable(word, effort);
      if (options.size() == 0) return false;
      int choice = random.nextInt(options.size());
      int move = options.move(choice);
      int position = options.position(choice);
      boolean wraps = position + moves.span(move, position, word.length) > word.length;
      word = moves.apply(move, position, word);
      walk.add(move, position);
      if (!wraps && presentation.holds(move / 2)) continue;
      Found found = add(new Part(start.side, Word.of(word), start, walk), effort);
      if (found != Found.OLD) return found == Found.SHARED;
    }
    return false;
  }

  private enum Found {
    NEW,
    OLD,
    SHARED
  }

  private Found add(Part part, Effort effort) {
    Part old = byForm.putIfAbsent(Word.of(completion.reducer().reduce(code(part), effort)), part);
    if (old == null) {
      trees.get(part.side).add(part);
      bytes += 300 + 8L * part.word.length() + (long) Path.BYTES_PER_STEP * part.walk.size();
      effort.hold(bytes);
      return Found.NEW;
    }
    if (old.side == part.side) return Found.OLD;
    met[old.side] = old;
    met[part.side] = part;
    return Found.SHARED;
  }

  private int[] code(Part part) {
    return completion.order().encode(presentation.mark(part.word));
  }

  private static Path homewards(Part from) {
    Path path = new Path();
    for (Part part = from; part != null; part = part.parent) path.appendUndone(part.walk, 0);
    return path;
  }
}
