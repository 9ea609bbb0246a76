package org.kigumi.scene.export;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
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

  private VideoWriter() {}

  static void write(PictureWriter pictures, ExportRange clip, Path file, ProgressMonitor monitor)
      throws IOException, InputException {
    try (SeekableByteChannel channel = NIOUtils.writableChannel(file.toFile())) {
      MP4Muxer muxer = MP4Muxer.createMP4MuxerToChannel(channel);
      H264Encoder encoder = new H264Encoder(new Steady());
      encoder.setKeyInterval(clip.framesPerSecond());
      Picture first = yuv(pictures.at(clip.from()));
      MuxerTrack track =
          muxer.addVideoTrack(
              Codec.H264,
              VideoCodecMeta.createSimpleVideoCodecMeta(
                  new Size(first.getWidth(), first.getHeight()), ColorSpace.YUV420J));
      for (int frame = 0; frame < clip.frames(); frame++) {
        monitor.stopIfCancelled();
        monitor.progress(frame, clip.frames());
        Picture picture = frame == 0 ? first : yuv(pictures.at(clip.time(frame)));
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
      }
      muxer.finish();
    }
  }

  /**
   * BT.601 in the range of 16 to 235, which is what a player assumes. The encoder takes only
   * pictures that are labelled full range, but passes their numbers on as they are.
   */
  private static Picture yuv(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    Picture picture = Picture.create(width, image.getHeight(), ColorSpace.YUV420J);
    for (int at = 0; at < pixels.length; at++) {
      picture.getPlaneData(0)[at] =
          (byte) Math.round(weigh(pixels[at], 0.2568, 0.5041, 0.0979) + 16 - 128);
    }
    for (int at = 0; at < pixels.length / 4; at++) {
      int corner = at / (width / 2) * 2 * width + at % (width / 2) * 2;
      double blue = 0;
      double red = 0;
      for (int pixel :
          new int[] {
            pixels[corner], pixels[corner + 1], pixels[corner + width], pixels[corner + width + 1]
          }) {
        blue += weigh(pixel, -0.1482, -0.2910, 0.4392) / 4;
        red += weigh(pixel, 0.4392, -0.3678, -0.0714) / 4;
      }
      picture.getPlaneData(1)[at] = (byte) Math.round(blue);
      picture.getPlaneData(2)[at] = (byte) Math.round(red);
    }
    return picture;
  }

  private static double weigh(int rgb, double red, double green, double blue) {
    return red * (rgb >> 16 & 0xff) + green * (rgb >> 8 & 0xff) + blue * (rgb & 0xff);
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
