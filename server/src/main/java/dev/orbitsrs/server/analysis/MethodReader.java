package dev.orbitsrs.server.analysis;

import dev.orbitsrs.grammar.syntax.Name;
import dev.orbitsrs.grammar.syntax.Question.Setting;
import dev.orbitsrs.grammar.syntax.Question.Using;
import dev.orbitsrs.server.meaning.Question;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Reads what follows {@code using}. */
final class MethodReader {
  private final Method method;
  private final Map<String, Setting> settings = new HashMap<>();

  MethodReader(Using using, String keyword, Pass pass) {
    method = find(using.method(), pass);
    if (!method.questions().contains(keyword)) {
      throw new Rejection(
          using.range(),
          "unsupported-method",
          "'using " + method.name() + "' cannot answer '" + keyword + "'",
          "leave it out; it answers " + Quoting.list(method.questions()));
    }
    for (Setting setting : using.settings()) {
      Name name = setting.name();
      if (!method.settings().contains(name.text())) {
        String message = "'" + method.name() + "' has no setting " + Quoting.cite(name.text());
        String known = "its settings are " + Quoting.list(method.settings());
        throw pass.unknown(name, "unknown-setting", message, method.settings(), known);
      }
      if (settings.put(name.text(), setting) != null) {
        String message = "'" + name.text() + "' is set twice";
        throw new Rejection(name.range(), "duplicate-setting", message, "keep one of the two");
      }
    }
  }

  private static Method find(Name name, Pass pass) {
    List<String> names = new ArrayList<>();
    for (Method method : Method.ALL) {
      if (method.name().equals(name.text())) return method;
      names.add(method.name());
    }
    String message = "there is no method " + Quoting.cite(name.text());
    throw pass.unknown(name, "unknown-method", message, names, "use one of " + Quoting.list(names));
  }

  /** Returns a question as this method answers it. */
  Question wrap(Question question) {
    if (method.name().equals("anneal")) {
      return new Question.Annealed(question, whole("chi"), real("tau"), real("dt"));
    }
    return new Question.Simulated(
        question,
        method.name().equals("swap") ? Question.Protocol.SWAP : Question.Protocol.ECHO,
        real("tau"),
        whole("steps"),
        whole("shots"),
        settings.containsKey("seed") ? between(settings.get("seed"), 0, Long.MAX_VALUE) : 0,
        isOptimal(),
        whole("layers"));
  }

  private boolean isOptimal() {
    Setting schedule = settings.get("schedule");
    if (schedule == null || schedule.value().text().equals("linear")) return false;
    if (schedule.value().text().equals("optimal")) return true;
    throw bad(schedule, "'linear' or 'optimal'");
  }

  private OptionalInt whole(String name) {
    Setting setting = settings.get(name);
    if (setting == null) return OptionalInt.empty();
    return OptionalInt.of((int) between(setting, 1, 1_000_000_000));
  }

  private static long between(Setting setting, long least, long most) {
    BigDecimal number = setting.number();
    if (number == null
        || number.compareTo(BigDecimal.valueOf(least)) < 0
        || number.compareTo(BigDecimal.valueOf(most)) > 0
        || number.stripTrailingZeros().scale() > 0) {
      throw bad(setting, "a whole number from " + least + " to " + Limits.grouped(most));
    }
    return number.longValue();
  }

  private OptionalDouble real(String name) {
    Setting setting = settings.get(name);
    if (setting == null) return OptionalDouble.empty();
    BigDecimal number = setting.number();
    double value = number == null ? 0 : number.doubleValue();
    if (value > 0 && Double.isFinite(value)) return OptionalDouble.of(value);
    throw bad(setting, "a positive number");
  }

  private static Rejection bad(Setting setting, String wanted) {
    return new Rejection(
        setting.value().range(),
        "bad-setting",
        "'" + setting.name().text() + "' cannot be " + Quoting.cite(setting.value().text()),
        "give " + wanted);
  }
}
