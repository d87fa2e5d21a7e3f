package org.nuleak.mesh.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * Delivers a fixed set of parcels, as one non-blocking message to and from each other rank. Both
 * ranks must list the parcels between them in the same order.
 */
public final class Exchange {
  private record Bundle(Transport.Message message, List<Parcel> parcels) {
    Bundle {
      int start = 0;
      for (Parcel parcel : parcels) {
        parcel.placeIn(message.buffer(), start);
        start += parcel.length;
      }
    }
  }

  private final List<Bundle> outgoing;
  private final List<Bundle> incoming;

  public Exchange(Transport transport, List<Parcel> parcels) {
    Map<Integer, List<Parcel>> byReceiver = new TreeMap<>();
    Map<Integer, List<Parcel>> bySender = new TreeMap<>();
    for (Parcel parcel : parcels) {
      if (parcel.sender != parcel.receiver && parcel.length > 0) {
        boolean sent = parcel.sender == transport.rank();
        (sent ? byReceiver : bySender)
            .computeIfAbsent(sent ? parcel.receiver : parcel.sender, peer -> new ArrayList<>())
            .add(parcel);
      }
    }
    outgoing = bundle(byReceiver, transport::to);
    incoming = bundle(bySender, transport::from);
  }

  private static List<Bundle> bundle(
      Map<Integer, List<Parcel>> byPeer, BiFunction<Integer, Integer, Transport.Message> open) {
    List<Bundle> bundles = new ArrayList<>();
    byPeer.forEach(
        (peer, parcels) ->
            bundles.add(new Bundle(open.apply(peer, Math.toIntExact(length(parcels))), parcels)));
    return bundles;
  }

  private static long length(List<Parcel> parcels) {
    return parcels.stream().mapToLong(parcel -> parcel.length).sum();
  }

  /** Returns whether no other rank is involved. */
  public boolean isLocal() {
    return outgoing.isEmpty() && incoming.isEmpty();
  }

  public int messagesSent() {
    return outgoing.size();
  }

  public long bytesSent() {
    return outgoing.stream().mapToLong(bundle -> Double.BYTES * length(bundle.parcels)).sum();
  }

  /** Sends this rank's parcels and returns at once. Their arrays may then be rewritten. */
  public void start() {
    for (int n = 0; n < incoming.size(); n++) {
      incoming.get(n).message.start();
    }
    for (int n = 0; n < outgoing.size(); n++) {
      Bundle bundle = outgoing.get(n);
      for (int p = 0; p < bundle.parcels.size(); p++) {
        Parcel parcel = bundle.parcels.get(p);
        parcel.write(0, parcel.data());
      }
      bundle.message.start();
    }
  }

  /** Gives MPI, which moves data only while it is being called, a chance to do so. */
  public void poll() {
    for (int n = 0; n < incoming.size(); n++) {
      incoming.get(n).message.poll();
    }
    for (int n = 0; n < outgoing.size(); n++) {
      outgoing.get(n).message.poll();
    }
  }

  /** Waits until the parcels for this rank hold what their senders wrote. */
  public void receive() {
    for (int n = 0; n < incoming.size(); n++) {
      Bundle bundle = incoming.get(n);
      bundle.message.await();
      for (int p = 0; p < bundle.parcels.size(); p++) {
        Parcel parcel = bundle.parcels.get(p);
        parcel.read(0, parcel.data());
      }
    }
  }

  /**
   * Waits until the other ranks have taken this one's messages, as it must before the next start.
   */
  public void awaitSent() {
    for (int n = 0; n < outgoing.size(); n++) {
      outgoing.get(n).message.await();
    }
  }

  public void deliver() {
    start();
    receive();
    awaitSent();
  }

  /** Sends array n to rank n, and returns the array that each rank sent to this one. */
  public static List<double[]> allToAll(Transport transport, List<double[]> arrays) {
    int here = transport.rank();
    double[] lengths = transport.transpose(arrays.stream().mapToDouble(a -> a.length).toArray());
    List<Parcel> parcels = new ArrayList<>();
    List<double[]> received = new ArrayList<>();
    for (int peer = 0; peer < transport.size(); peer++) {
      double[] array = arrays.get(peer);
      if (peer == here) {
        received.add(array);
      } else {
        Parcel out = new Parcel(here, here, peer, array.length);
        Parcel in = new Parcel(here, peer, here, (long) lengths[peer]);
        System.arraycopy(array, 0, out.data(), 0, array.length);
        parcels.addAll(List.of(out, in));
        received.add(in.data());
      }
    }
    new Exchange(transport, parcels).deliver();
    return received;
  }
}
