package dev.orbitsrs.engine.internal.tdvp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** One site of a matrix product operator, as its few entries that are not zero. */
final class MpoSite {
  /** The entry weight·|bra⟩⟨ket| between a channel of the left bond and one of the right. */
  record Entry(int from, int to, int bra, int ket, double weight) {}

  /** The entries that share a right channel and a bra letter, and so are summed. */
  record Bundle(int to, List<Entry> entries) {}

  private final int leftChannels;
  private final int rightChannels;
  private final List<Entry> entries;
  private final List<List<Bundle>> byBra = new ArrayList<>();

  MpoSite(int leftChannels, int rightChannels, int letters, List<Entry> entries) {
    this.leftChannels = leftChannels;
    this.rightChannels = rightChannels;
    this.entries = entries.stream().sorted(Comparator.comparingInt(Entry::to)).toList();
    for (int letter = 0; letter < letters; letter++) byBra.add(new ArrayList<>());
    for (Entry entry : this.entries) {
      List<Bundle> bundles = byBra.get(entry.bra);
      if (bundles.isEmpty() || bundles.get(bundles.size() - 1).to != entry.to) {
        bundles.add(new Bundle(entry.to, new ArrayList<>()));
      }
      bundles.get(bundles.size() - 1).entries.add(entry);
    }
  }

  /** Returns the site of one letter that passes each channel on, which stands for a bond. */
  static MpoSite passing(int channels) {
    List<Entry> entries = new ArrayList<>();
    for (int channel = 0; channel < channels; channel++) {
      entries.add(new Entry(channel, channel, 0, 0, 1));
    }
    return new MpoSite(channels, channels, 1, entries);
  }

  int rightChannels() {
    return rightChannels;
  }

  List<Entry> entries() {
    return entries;
  }

  List<Bundle> bundles(int bra) {
    return byBra.get(bra);
  }

  MpoSite mirrored() {
    List<Entry> turned = new ArrayList<>();
    for (Entry e : entries) turned.add(new Entry(e.to, e.from, e.bra, e.ket, e.weight));
    return new MpoSite(rightChannels, leftChannels, byBra.size(), turned);
  }

  long bytes() {
    return 128L * entries.size() + 32L * byBra.size();
  }
}
