package dev.orbitsrs.server.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** A client, with the optional notifications of {@code docs/protocol.md}. */
interface OrbitClient extends LanguageClient {
  @JsonNotification("orbit/status")
  void status(Status status);

  @JsonNotification("orbit/progress")
  void progress(Progress progress);

  @JsonNotification("orbit/cache")
  void cache(Cache cache);

  record Status(String uri, int version, List<Mark> questions) {}

  record Mark(int line, String state) {}

  record Progress(
      String uri,
      int line,
      String stage,
      @Nullable Double fraction,
      @Nullable Long secondsLeft,
      Map<String, Double> measures) {}

  record Cache(long bytes) {}
}
