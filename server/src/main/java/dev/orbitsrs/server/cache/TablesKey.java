package dev.orbitsrs.server.cache;

import dev.orbitsrs.engine.RewritingSystem;
import dev.orbitsrs.engine.exact.Saturation;
import org.jspecify.annotations.Nullable;

/** Names the tables that saturation has built for a system. See {@link ClassKey} on equality. */
record TablesKey(RewritingSystem system) implements Key<Saturation> {
  @Override
  public long bytes(Saturation tables) {
    return tables.bytes();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TablesKey key && system.equals(key.system);
  }

  @Override
  public int hashCode() {
    return system.hashCode();
  }
}
