package dev.orbitsrs.server.ide;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** One open document, worked on from the test's thread by way of the event loop. */
final class Desk implements AutoCloseable, Workspace.Listener {
  /** A class of this system at this length outlasts any test. */
  static final String HARD = "system Hard { aa = bb = cc }\ncount (aab)^10 a^200 in Hard\n";

  private final EventLoop loop = new EventLoop();
  private final Workspace workspace = new Workspace(loop, this);
  private final OpenDocument open;

  Desk(String text) {
    this(text, Duration.ofMinutes(1));
  }

  Desk(String text, Duration auto) {
    open =
        onLoop(
            () -> {
              workspace.configure(new Settings(auto, Duration.ofMinutes(1), 512 << 20, 1));
              return workspace.open("untitled:desk", 1, text);
            });
  }

  <T> T get(Function<OpenDocument, T> reading) {
    return onLoop(() -> reading.apply(open));
  }

  void act(Consumer<OpenDocument> action) {
    CompletableFuture.runAsync(() -> action.accept(open), loop).join();
  }

  void configure(Settings settings) {
    act(document -> workspace.configure(settings));
  }

  void edit(String text) {
    act(
        document -> {
          document.edit(document.version() + 1, text);
          document.analysis();
        });
  }

  Standing topic(int index) {
    return get(document -> document.standings().get(index));
  }

  Run click(int index) {
    return get(document -> document.click(document.standings().get(index).topic()));
  }

  /** Waits for the run of a topic to end. */
  Standing settled(int index) {
    Standing standing = topic(index);
    get(document -> standing.run().end()).join();
    return standing;
  }

  void settleAll() {
    get(document ->
            document.standings().stream()
                .filter(Standing::isPending)
                .map(each -> each.run().end())
                .toList())
        .forEach(CompletableFuture::join);
  }

  String lens(int index) {
    return get(document -> Captions.lens(document.standings().get(index), false));
  }

  String hover(int offset) {
    return get(document -> Hovers.at(document, offset))
        .join()
        .map(Hovers.Note::markdown)
        .orElse("");
  }

  boolean isPending(Run run) {
    return onLoop(run::isPending);
  }

  private <T> T onLoop(Supplier<T> task) {
    return CompletableFuture.supplyAsync(task, loop).join();
  }

  @Override
  public void edited(OpenDocument document) {}

  @Override
  public void ran(OpenDocument document) {}

  @Override
  public void closed(OpenDocument document) {}

  @Override
  public void close() {
    act(document -> workspace.close(document.uri()));
    loop.close();
  }
}
