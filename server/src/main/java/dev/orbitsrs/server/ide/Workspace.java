package dev.orbitsrs.server.ide;

import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.server.cache.CachePool;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The open documents, and the memory and threads that they share. */
public final class Workspace {
  /** Hears, on the event loop, when there is something new to show. */
  public interface Listener {
    /** The text of a document is new, and has been analysed. */
    void edited(OpenDocument document);

    /** A run of a document has started or ended. */
    void ran(OpenDocument document);

    /** A document has closed. */
    void closed(OpenDocument document);
  }

  final EventLoop loop;
  final Scheduler scheduler;
  final Listener listener;

  private final Map<String, OpenDocument> documents = new LinkedHashMap<>();
  private Settings settings = Settings.DEFAULT;
  private Budget memory = Budget.unlimited();
  private long capacity = memory.bytesLeft();
  private CachePool pool = new CachePool(memory);

  /** Makes an empty workspace with the default settings. */
  public Workspace(EventLoop loop, Listener listener) {
    this.loop = loop;
    this.listener = listener;
    this.scheduler = new Scheduler(loop);
  }

  /** Opens a document, in place of any other of that name. */
  public OpenDocument open(String uri, int version, String text) {
    close(uri);
    OpenDocument document = new OpenDocument(this, uri, version, text);
    documents.put(uri, document);
    return document;
  }

  /** Ends a document's work and frees its cache. */
  public void close(String uri) {
    OpenDocument document = documents.remove(uri);
    if (document == null) return;
    document.close();
    listener.closed(document);
  }

  /** Returns the open document of that name. */
  public Optional<OpenDocument> find(String uri) {
    return Optional.ofNullable(documents.get(uri));
  }

  /** Returns all open documents. */
  public List<OpenDocument> documents() {
    return List.copyOf(documents.values());
  }

  /** Applies settings to the work that starts from now on. What fell short is tried again. */
  public void configure(Settings newSettings) {
    if (newSettings.equals(settings)) return;
    if (newSettings.memory() != settings.memory()) {
      memory = Budget.unlimited().withMemory(newSettings.memory());
      capacity = memory.bytesLeft();
      pool = new CachePool(memory);
    }
    settings = newSettings;
    documents.values().forEach(OpenDocument::reconfigure);
  }

  /** Returns the memory that the caches of all documents hold. */
  public long cacheBytes() {
    return pool.bytes();
  }

  Settings settings() {
    return settings;
  }

  CachePool pool() {
    return pool;
  }

  /** Returns a budget without a deadline. It leaves an eighth of the memory to cheap questions. */
  Budget budget() {
    return memory.withMemory(capacity - capacity / 8).withThreads(settings.threads());
  }
}
