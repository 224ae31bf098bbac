package dev.orbitsrs.server.lsp;

import dev.orbitsrs.server.ide.EventLoop;
import dev.orbitsrs.server.ide.Refusal;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Carries a request to the event loop, and its result, error or cancellation across. */
final class Requests {
  private final EventLoop loop;
  private final Supplier<Session> session;

  /** Takes a supplier that throws the protocol's error before the start and after the end. */
  Requests(EventLoop loop, Supplier<Session> session) {
    this.loop = loop;
    this.session = session;
  }

  /** Handles a notification, whose errors have nobody to go to. */
  void tell(Consumer<Session> handler) {
    var unused =
        now(
            running -> {
              handler.accept(running);
              return true;
            });
  }

  <T extends @Nullable Object> CompletableFuture<T> now(Function<Session, T> handler) {
    return later(running -> CompletableFuture.completedFuture(handler.apply(running)));
  }

  /** If the client cancels the request, the handler's future is cancelled on the loop. */
  <T> CompletableFuture<T> later(Function<Session, CompletableFuture<T>> handler) {
    CompletableFuture<T> response = new CompletableFuture<>();
    loop.execute(
        () -> {
          if (response.isCancelled()) return;
          try {
            connect(handler.apply(session.get()), response);
          } catch (RuntimeException | VirtualMachineError failure) {
            response.completeExceptionally(asError(failure));
          }
        });
    return response;
  }

  private <T> void connect(CompletableFuture<T> work, CompletableFuture<T> response) {
    var unusedForward =
        work.whenComplete(
            (result, failure) -> {
              if (failure == null) response.complete(result);
              else if (!response.isDone()) response.completeExceptionally(asError(failure));
            });
    var unusedBackward =
        response.whenComplete(
            (result, failure) -> {
              if (response.isCancelled()) loop.execute(() -> work.cancel(false));
            });
  }

  /** Returns a field that the protocol demands, and that lsp4j leaves null if it was not sent. */
  static <T> T required(@Nullable T value, String field) {
    if (value != null) return value;
    throw error(ResponseErrorCode.InvalidParams, "The parameters lack \"" + field + "\".");
  }

  /**
   * Answers a request that failed. All work is on the event loop, where a fault gets its error. So
   * any other failure is of a method that is not offered, or of one that was sent no parameters.
   */
  static ResponseError reply(Throwable failure) {
    Throwable cause = failure;
    while (!(cause instanceof ResponseErrorException) && cause.getCause() != null) {
      cause = cause.getCause();
    }
    if (cause instanceof ResponseErrorException error) return error.getResponseError();
    if (cause instanceof UnsupportedOperationException) {
      return new ResponseError(
          ResponseErrorCode.MethodNotFound, "Orbit does not offer this.", null);
    }
    if (cause instanceof NullPointerException) {
      return new ResponseError(
          ResponseErrorCode.InvalidParams, "The parameters are missing.", null);
    }
    return asError(cause).getResponseError();
  }

  static ResponseErrorException error(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }

  private static ResponseErrorException asError(Throwable failure) {
    Throwable cause = failure.getCause();
    if (failure instanceof CompletionException && cause != null) return asError(cause);
    if (failure instanceof ResponseErrorException error) return error;
    if (failure instanceof Refusal refusal) {
      return error(ResponseErrorCode.InvalidParams, refusal.reason());
    }
    EventLoop.log(failure);
    return error(
        ResponseErrorCode.InternalError,
        "Orbit failed on this request; the server's log has the details.");
  }
}
