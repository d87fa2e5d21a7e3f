package org.nuleak.mesh.internal.parallel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;

/**
 * Delivers a fixed set of message parts, as one non-blocking message to and from each other rank.
 * Both ranks must list the message parts between them in the same order.
 */
public final class Exchange {
  private record Bundle(Transport.Message message, List<MessagePart> messageParts) {
    Bundle {
      int start = 0;
      for (MessagePart messagePart : messageParts) {
        messagePart.placeIn(message.buffer(), start);
        start += messagePart.length;
      }
    }
  }

  private final List<Bundle> outgoing;
  private final List<Bundle> incoming;

  public Exchange(Transport transport, List<MessagePart> messageParts) {
    Map<Integer, List<MessagePart>> byReceiver = new TreeMap<>();
    Map<Integer, List<MessagePart>> bySender = new TreeMap<>();
    for (MessagePart messagePart : messageParts) {
      if (messagePart.sender != messagePart.receiver && messagePart.length > 0) {
        boolean sent = messagePart.sender == transport.rank();
        (sent ? byReceiver : bySender)
            .computeIfAbsent(
                sent ? messagePart.receiver : messagePart.sender, peer -> new ArrayList<>())
            .add(messagePart);
      }
    }
    outgoing = bundle(byReceiver, transport::to);
    incoming = bundle(bySender, transport::from);
  }

  private static List<Bundle> bundle(
      Map<Integer, List<MessagePart>> byPeer,
      BiFunction<Integer, Integer, Transport.Message> open) {
    List<Bundle> bundles = new ArrayList<>();
    byPeer.forEach(
        (peer, messageParts) ->
            bundles.add(
                new Bundle(
                    open.apply(peer, Transport.arrayLength(length(messageParts))), messageParts)));
    return bundles;
  }

  private static long length(List<MessagePart> messageParts) {
    return messageParts.stream().mapToLong(messagePart -> messagePart.length).sum();
  }

  /** Returns whether no other rank is involved. */
  public boolean isLocal() {
    return outgoing.isEmpty() && incoming.isEmpty();
  }

  public int messagesSent() {
    return outgoing.size();
  }

  public long bytesSent() {
    return outgoing.stream().mapToLong(bundle -> Double.BYTES * length(bundle.messageParts)).sum();
  }

  /** Sends this rank's message parts and returns at once. Their arrays may then be rewritten. */
  public void start() {
    for (int n = 0; n < incoming.size(); n++) {
      incoming.get(n).message.start();
    }
    for (int n = 0; n < outgoing.size(); n++) {
      Bundle bundle = outgoing.get(n);
      for (int p = 0; p < bundle.messageParts.size(); p++) {
        MessagePart messagePart = bundle.messageParts.get(p);
        messagePart.write(0, messagePart.data());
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

  /** Waits until the message parts for this rank hold what their senders wrote. */
  public void receive() {
    for (int n = 0; n < incoming.size(); n++) {
      Bundle bundle = incoming.get(n);
      bundle.message.await();
      for (int p = 0; p < bundle.messageParts.size(); p++) {
        MessagePart messagePart = bundle.messageParts.get(p);
        messagePart.read(0, messagePart.data());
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
    List<MessagePart> messageParts = new ArrayList<>();
    List<double[]> received = new ArrayList<>();
    for (int peer = 0; peer < transport.size(); peer++) {
      double[] array = arrays.get(peer);
      if (peer == here) {
        received.add(array);
      } else {
        MessagePart out = new MessagePart(here, here, peer, array.length);
        MessagePart in = new MessagePart(here, peer, here, (long) lengths[peer]);
        System.arraycopy(array, 0, out.data(), 0, array.length);
        messageParts.addAll(List.of(out, in));
        received.add(in.data());
      }
    }
    new Exchange(transport, messageParts).deliver();
    return received;
  }
}
