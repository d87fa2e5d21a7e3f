package org.nuleak.mesh.internal.transfer;

import org.nuleak.mesh.Box;
import org.nuleak.mesh.internal.grid.GridBlock;
import org.nuleak.mesh.internal.grid.Image;
import org.nuleak.mesh.internal.parallel.MessagePart;

/** Copies a box of values between two blocks of one level: directly, or through a message part. */
public final class BoxCopy {
  private final GridBlock source;
  private final GridBlock target;
  private final int[] slots;
  private final int mirrors;
  private final ArrayBox from;
  private final ArrayBox to;
  private final ArrayBox packed;
  private final MessagePart messagePart;

  /** One field on its way to or from the message part. It is small enough to stay in the cache. */
  private final double[] staged;

  /** Plans the copy of an image that is either unchanged or turned by 180° about z. */
  public BoxCopy(GridBlock source, GridBlock target, Image image, int... slots) {
    this.source = source;
    this.target = target;
    this.slots = slots;
    Box box = image.target();
    mirrors = image.mirrors();
    ArrayBox held = ArrayBox.into(source, source.toLocal(image.source()));
    from = mirrors == 0 ? held : held.reversedAlongY();
    to = ArrayBox.into(target, target.toLocal(box));
    packed = ArrayBox.packed(box);
    staged = new double[isRemote() && (source.isLocal() || target.isLocal()) ? packed.cells() : 0];
    long length = (long) staged.length * slots.length;
    messagePart = MessagePart.inMessage(here(source), source.owner(), target.owner(), length);
  }

  /** Returns a message part from the owner of one block to the owner of another. */
  static MessagePart messagePart(GridBlock source, GridBlock target, long length) {
    return new MessagePart(here(source), source.owner(), target.owner(), length);
  }

  private static int here(GridBlock block) {
    return block.geometry().layout().communicator().rank();
  }

  public GridBlock source() {
    return source;
  }

  public GridBlock target() {
    return target;
  }

  public boolean isRemote() {
    return source.owner() != target.owner();
  }

  public MessagePart messagePart() {
    return messagePart;
  }

  /** Fills the message part, which an exchange must list, if it leaves this rank. */
  public void send() {
    if (source.isLocal() && isRemote()) {
      for (int n = 0; n < slots.length; n++) {
        copy(slots[n], packed, staged);
        messagePart.write(n * staged.length, staged);
      }
    }
  }

  /** Writes the values, on the target's rank, once the message part has been delivered. */
  public void receive() {
    for (int n = 0; target.isLocal() && n < slots.length; n++) {
      receive(n);
    }
  }

  /** Writes the values of the nth of its fields. */
  public void receive(int n) {
    int slot = slots[n];
    double[] values = target.arrays()[slot];
    if (isRemote()) {
      messagePart.read(n * staged.length, staged);
      packed.copy(staged, 0, to, values, 0);
    } else {
      copy(slot, to, values);
    }
  }

  private void copy(int slot, ArrayBox place, double[] values) {
    if (mirrors == 0) {
      from.copy(source.arrays()[slot], 0, place, values, 0);
    } else {
      from.copyReversed(source.arrays()[slot], source.fields().sign(slot, mirrors), place, values);
    }
  }
}
