package org.nuleak.mesh.internal.parallel;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongToIntFunction;
import org.jspecify.annotations.Nullable;
import org.nuleak.core.InputException;

/**
 * MPI_COMM_WORLD of Open MPI. Every call is non-blocking and is completed by polling from Java,
 * which soon backs off to short sleeps: Open MPI's own waits would spin on a core that the compiler
 * or another rank may need.
 */
final class OpenMpi implements Transport {
  /** Collectives move long arrays in pieces of so many elements, as a buffer holds under 2 GiB. */
  private static final int PIECE = 1 << 21;

  private static final long SPIN_NANOSECONDS = 200_000;
  private static final long LONGEST_SLEEP_NANOSECONDS = 1_000_000;

  private static @Nullable OpenMpi instance;

  private final NativeLibrary library;
  private final long world;
  private final long doubleType;
  private final ThreadLevel threadLevel;
  private final int rank;
  private final int size;
  private final Request collective = new Request();
  private ByteBuffer staging = allocate(0);
  private boolean closed;

  private OpenMpi() {
    library = LibMpi.load();
    world = LibMpi.handle(library, "comm_world");
    doubleType = LibMpi.handle(library, "double");
    int[] answer = new int[1];
    LibMpi.check(LibMpi.initThread(0, 0, ThreadLevel.SERIALIZED, answer));
    threadLevel = new ThreadLevel(answer[0]);
    LibMpi.check(LibMpi.commRank(world, answer));
    rank = answer[0];
    LibMpi.check(LibMpi.commSize(world, answer));
    size = answer[0];
  }

  /** Starts MPI, unless that has been done, and returns the ranks of a launch that needs it. */
  static synchronized Transport world(Launch launch) {
    if (instance == null) {
      try {
        instance = new OpenMpi();
      } catch (UnsatisfiedLinkError missing) {
        InputException refusal =
            launch.refusal(
                "Open MPI's libmpi could not be loaded. Install Open MPI, or add its folder to"
                    + " LD_LIBRARY_PATH.");
        refusal.initCause(missing);
        throw refusal;
      }
    }
    if (instance.size > 1) {
      return instance;
    }
    instance.close();
    if (launch.kind() == Launch.Kind.SEVERAL) {
      throw launch.refusal(
          "Open MPI finds no other rank. Use Open MPI's own mpirun, or srun --mpi=pmix.");
    }
    return SingleRank.INSTANCE;
  }

  @Override
  public int rank() {
    return rank;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public void barrier() {
    complete(request -> LibMpi.ibarrier(world, request));
  }

  @Override
  public byte[] broadcast(byte[] data, int root) {
    byte[] copy = new byte[(int) merge(new double[] {rank == root ? data.length : 0})[0]];
    long type = LibMpi.handle(library, "byte");
    for (int done = 0; done < copy.length; ) {
      int count = Math.min(PIECE, copy.length - done);
      long address = stage(count);
      if (rank == root) {
        staging.put(0, data, done, count);
      }
      complete(request -> LibMpi.ibcast(address, count, type, root, world, request));
      staging.get(0, copy, done, count);
      done += count;
    }
    return copy;
  }

  @Override
  public List<double[]> gather(double[] values) {
    double[] lengths = new double[size];
    lengths[rank] = values.length;
    lengths = merge(lengths);
    int[] starts = new int[size + 1];
    for (int n = 0; n < size; n++) {
      starts[n + 1] = Transport.arrayLength(starts[n] + (long) lengths[n]);
    }
    double[] joined = new double[starts[size]];
    System.arraycopy(values, 0, joined, starts[rank], values.length);
    joined = merge(joined);
    List<double[]> parts = new ArrayList<>();
    for (int n = 0; n < size; n++) {
      parts.add(Arrays.copyOfRange(joined, starts[n], starts[n + 1]));
    }
    return parts;
  }

  /** A bitwise OR is exact in whatever order MPI applies it. */
  @Override
  public double[] merge(double[] values) {
    long type = LibMpi.handle(library, "int64_t");
    long or = LibMpi.handle(library, "op_bor");
    return transform(
        values,
        PIECE,
        (in, out, count, request) -> LibMpi.iallreduce(in, out, count, type, or, world, request));
  }

  @Override
  public double[] transpose(double[] values) {
    return transform(
        values,
        size,
        (in, out, count, request) ->
            LibMpi.ialltoall(in, 1, doubleType, out, 1, doubleType, world, request));
  }

  /** Starts a collective from one buffer to another of the same length. */
  private interface Transformation {
    int start(long in, long out, int count, long request);
  }

  private double[] transform(double[] values, int piece, Transformation transformation) {
    double[] result = new double[values.length];
    for (int done = 0; done < values.length; ) {
      int count = Math.min(piece, values.length - done);
      int bytes = Double.BYTES * count;
      long address = stage(2 * bytes);
      staging.asDoubleBuffer().put(values, done, count);
      complete(request -> transformation.start(address, address + bytes, count, request));
      staging.asDoubleBuffer().get(count, result, done, count);
      done += count;
    }
    return result;
  }

  private long stage(int bytes) {
    if (staging.capacity() < bytes) {
      staging = allocate(bytes);
    }
    return address(staging);
  }

  private void complete(LongToIntFunction call) {
    requireOpen();
    LibMpi.check(call.applyAsInt(collective.open()));
    collective.await();
  }

  private void requireOpen() {
    if (closed) {
      throw new IllegalStateException("The communicator has been closed.");
    }
    threadLevel.requireThisThread();
  }

  @Override
  public Message to(int peer, int length) {
    return new PointToPoint(LibMpi::isend, peer, length);
  }

  @Override
  public Message from(int peer, int length) {
    return new PointToPoint(LibMpi::irecv, peer, length);
  }

  @Override
  public void abort(int exitStatus) {
    // Otherwise the launcher ends the other ranks once this one exits with a failure.
    if (!closed && threadLevel.allowsThisThread()) {
      LibMpi.abort(world, exitStatus);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      barrier();
      closed = true;
      LibMpi.shutDown(library);
    }
  }

  private static ByteBuffer allocate(int bytes) {
    return ByteBuffer.allocateDirect(Math.max(Long.BYTES, bytes)).order(ByteOrder.nativeOrder());
  }

  private static long address(ByteBuffer buffer) {
    return Pointer.nativeValue(Native.getDirectBufferPointer(buffer));
  }

  /** An MPI_Request, followed in memory by the flag of MPI_Test. */
  class Request {
    private final ByteBuffer memory = allocate(2 * Long.BYTES);
    private final long address = address(memory);
    private boolean pending;

    /** Returns the address for the MPI call that is about to start an operation. */
    long open() {
      pending = true;
      return address;
    }

    public boolean poll() {
      if (pending) {
        requireOpen();
        LibMpi.check(LibMpi.test(address, address + Long.BYTES, 0));
        pending = memory.getInt(Long.BYTES) == 0;
      }
      return !pending;
    }

    public void await() {
      for (long since = System.nanoTime(); !poll(); ) {
        long waited = System.nanoTime() - since;
        if (waited > SPIN_NANOSECONDS) {
          LockSupport.parkNanos(Math.min(waited / 64, LONGEST_SLEEP_NANOSECONDS));
        }
      }
    }
  }

  /** MPI_Isend or MPI_Irecv. */
  private interface Direction {
    int start(long buffer, int count, long type, int peer, int tag, long world, long request);
  }

  private final class PointToPoint extends Request implements Message {
    private final Direction direction;
    private final int peer;
    private final int length;
    private final DoubleBuffer buffer;
    private final long data;

    PointToPoint(Direction direction, int peer, int length) {
      this.direction = direction;
      this.peer = peer;
      this.length = length;
      if (length > Integer.MAX_VALUE / Double.BYTES) {
        throw Transport.tooLong(
            "A message between ranks " + rank + " and " + peer, length, "2 GiB");
      }
      ByteBuffer bytes = allocate(Double.BYTES * length);
      buffer = bytes.asDoubleBuffer();
      data = address(bytes);
    }

    @Override
    public DoubleBuffer buffer() {
      return buffer;
    }

    @Override
    public void start() {
      requireOpen();
      LibMpi.check(direction.start(data, length, doubleType, peer, 0, world, open()));
    }
  }
}
