package org.kigumi.scene.export;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.jcodec.codecs.h264.H264Encoder;
import org.jcodec.codecs.h264.encode.RateControl;
import org.jcodec.codecs.h264.io.model.SliceType;
import org.jcodec.common.Codec;
import org.jcodec.common.MuxerTrack;
import org.jcodec.common.VideoCodecMeta;
import org.jcodec.common.VideoEncoder;
import org.jcodec.common.io.NIOUtils;
import org.jcodec.common.io.SeekableByteChannel;
import org.jcodec.common.model.ColorSpace;
import org.jcodec.common.model.Packet;
import org.jcodec.common.model.Picture;
import org.jcodec.common.model.Size;
import org.jcodec.containers.mp4.muxer.MP4Muxer;
import org.kigumi.diagnostics.InputException;
import org.kigumi.diagnostics.ProgressMonitor;

/** Writes H.264 in MP4. */
final class VideoWriter {
  /**
   * H.264's quantiser. With a coarser one JCodec lets pale colours drift toward pink, and the file
   * is hardly smaller.
   */
  private static final int COARSENESS = 12;

  /** In pixels. A wider search doubles the time of encoding for a file that is 6 % smaller. */
  private static final int SEARCH_RANGE = 2;

  private static final int UNIT = 1 << 16;

  private VideoWriter() {}

  static void write(PictureWriter pictures, ExportRange clip, Path file, ProgressMonitor monitor)
      throws IOException, InputException {
    try (SeekableByteChannel channel = NIOUtils.writableChannel(file.toFile())) {
      MP4Muxer muxer = MP4Muxer.createMP4MuxerToChannel(channel);
      H264Encoder encoder = new H264Encoder(new Steady());
      encoder.setKeyInterval(clip.framesPerSecond());
      encoder.setMotionSearchRange(SEARCH_RANGE);
      BufferedImage first = pictures.at(clip.from());
      MuxerTrack track =
          muxer.addVideoTrack(
              Codec.H264,
              VideoCodecMeta.createSimpleVideoCodecMeta(
                  new Size(first.getWidth(), first.getHeight()), ColorSpace.YUV420J));
      // One picture is encoded while the next is drawn.
      Future<?> encoded = CompletableFuture.completedFuture(true);
      try (ExecutorService encoding = Executors.newSingleThreadExecutor()) {
        for (int frame = 0; frame < clip.frames(); frame++) {
          monitor.stopIfCancelled();
          monitor.progress(frame, clip.frames());
          BufferedImage picture = frame == 0 ? first : pictures.at(clip.time(frame));
          await(encoded);
          int number = frame;
          encoded = encoding.submit(() -> add(yuv(picture), number, clip, encoder, track));
        }
        await(encoded);
      }
      muxer.finish();
    }
  }

  private static boolean add(
      Picture picture, int frame, ExportRange clip, H264Encoder encoder, MuxerTrack track)
      throws IOException {
    VideoEncoder.EncodedFrame encoded =
        encoder.encodeFrame(
            picture, ByteBuffer.allocate(3 * picture.getWidth() * picture.getHeight()));
    track.addFrame(
        Packet.createPacket(
            encoded.getData(),
            frame,
            clip.framesPerSecond(),
            1,
            frame,
            encoded.isKeyFrame() ? Packet.FrameType.KEY : Packet.FrameType.INTER,
            null));
    return true;
  }

  private static void await(Future<?> encoded) throws IOException {
    try {
      encoded.get();
    } catch (ExecutionException failed) {
      throw failed.getCause() instanceof IOException unwritten
          ? unwritten
          : new IOException(failed.getCause());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  /**
   * BT.601 in the range of 16 to 235, which is what a player assumes. The encoder takes only
   * pictures that are labelled full range, but passes their numbers on as they are.
   */
  private static Picture yuv(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Picture picture = Picture.create(width, image.getHeight(), ColorSpace.YUV420J);
    byte[] luma = picture.getPlaneData(0);
    for (int at = 0; at < pixels.length; at++) {
      luma[at] = (byte) ((weigh(pixels[at], 0.2568, 0.5041, 0.0979) + UNIT / 2) / UNIT + 16 - 128);
    }
    for (int at = 0; at < pixels.length / 4; at++) {
      int corner = at / (width / 2) * 2 * width + at % (width / 2) * 2;
      int blue = 2 * UNIT;
      int red = 2 * UNIT;
      for (int i = 0; i < 4; i++) {
        int pixel = pixels[corner + i % 2 + i / 2 * width];
        blue += weigh(pixel, -0.1482, -0.2910, 0.4392);
        red += weigh(pixel, 0.4392, -0.3678, -0.0714);
      }
      picture.getPlaneData(1)[at] = (byte) Math.floorDiv(blue, 4 * UNIT);
      picture.getPlaneData(2)[at] = (byte) Math.floorDiv(red, 4 * UNIT);
    }
    return picture;
  }

  /** In parts of {@link #UNIT}. */
  private static int weigh(int rgb, double red, double green, double blue) {
    return (int) (red * UNIT) * (rgb >> 16 & 0xff)
        + (int) (green * UNIT) * (rgb >> 8 & 0xff)
        + (int) (blue * UNIT) * (rgb & 0xff);
  }

  @NonNullByDefault({})
  private static final class Steady implements RateControl {
    @Override
    public int startPicture(Size size, int most, SliceType slice) {
      return COARSENESS;
    }

    @Override
    public int initialQpDelta() {
      return 0;
    }

    @Override
    public int accept(int bits) {
      return 0;
    }
  }
}
