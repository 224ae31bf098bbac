package dev.orbitsrs.server.cli;

import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.grammar.SourceText;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Inquiry;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** {@code srs check}: answers the questions of files, and those added by {@code --ask}. */
final class CheckCommand {
  private final List<String> asks;
  private final Settings settings;
  private final Console console;
  private int status;

  private CheckCommand(List<String> asks, Settings settings, Console console) {
    this.asks = asks;
    this.settings = settings;
    this.console = console;
  }

  static int run(Arguments arguments, Console console) {
    CheckCommand command = new CheckCommand(arguments.all("--ask"), arguments.settings(), console);
    boolean json = arguments.has("--json");
    for (String file : arguments.files()) {
      command.check(file, json ? new JsonListing(file, console) : new TextListing(console));
    }
    return command.status;
  }

  private void check(String file, Listing listing) {
    SourceText text = console.read(file);
    Analysis analysis = Analysis.of(Parser.parse(text));
    List<Source> sources = new ArrayList<>(List.of(new Source(file, analysis, 0, 0)));
    // Of a file that could not be read, a question could only ask in vain.
    if (!text.text().isEmpty() || !analysis.hasErrors()) {
      for (String ask : asks)
        sources.add(sources.get(sources.size() - 1).followedBy(analysis, ask));
    }

    List<Inquiry> inquiries = new ArrayList<>();
    IdentityHashMap<Inquiry, Source> origins = new IdentityHashMap<>();
    for (Source source : sources) {
      listing.diagnostics(source, source.analysis().diagnostics());
      if (source.analysis().hasErrors()) status = ExitStatus.BAD_INPUT;
      inquiries.addAll(source.analysis().inquiries());
      for (Inquiry inquiry : source.analysis().inquiries()) origins.put(inquiry, source);
    }
    new Answering(settings, console)
        .answer(
            inquiries,
            outcome -> {
              Source source = Objects.requireNonNull(origins.get(outcome.inquiry()));
              status = ExitStatus.worse(status, outcome.status());
              if (outcome.error() != null) listing.diagnostics(source, List.of(outcome.error()));
              if (outcome.answer() != null) {
                listing.answer(source, outcome.inquiry(), outcome.answer(), outcome.millis());
              }
            });
    listing.finish(sources.get(0));
    console.flush();
  }
}
