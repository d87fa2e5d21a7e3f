package org.nuleak.mesh.internal.parallel;

import java.nio.DoubleBuffer;

/**
 * Numbers that one rank writes and another, or the same one, reads after an {@link Exchange}. Ranks
 * that do neither hold no storage for it.
 */
public final class MessagePart {
  private static final DoubleBuffer NOWHERE = DoubleBuffer.allocate(0);

  final int sender;
  final int receiver;
  final int length;
  private final double[] data;
  private DoubleBuffer place = NOWHERE;

  /**
   * Creates a message part that keeps its numbers in {@link #data}, as rank {@code here} sees it.
   */
  public MessagePart(int here, int sender, int receiver, long length) {
    this(here, sender, receiver, length, true);
  }

  private MessagePart(int here, int sender, int receiver, long length, boolean hasArray) {
    this.sender = sender;
    this.receiver = receiver;
    this.length = here == sender || here == receiver ? Transport.arrayLength(length) : 0;
    data = new double[hasArray ? this.length : 0];
  }

  /**
   * Creates a message part between two ranks that lives in its message, which saves a copy at each
   * end. It can be written once an exchange lists it, and again whenever that exchange has
   * finished.
   */
  public static MessagePart inMessage(int here, int sender, int receiver, long length) {
    return new MessagePart(here, sender, receiver, length, false);
  }

  public double[] data() {
    return data;
  }

  /** Puts an array into the message, from a position in this message part on. */
  public void write(int position, double[] values) {
    place.put(position, values);
  }

  /** Fills an array from the message, from a position in this message part on. */
  public void read(int position, double[] values) {
    place.get(position, values);
  }

  void placeIn(DoubleBuffer message, int start) {
    place = message.slice(start, length);
  }
}
