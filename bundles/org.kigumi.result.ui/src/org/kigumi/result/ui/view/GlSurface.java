package org.kigumi.result.ui.view;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.opengl.GLCanvas;
import org.eclipse.swt.opengl.GLData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.Viewpoint;
import org.kigumi.ui.ImageConverter;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** A canvas with an OpenGL context of its own. */
final class GlSurface implements RenderSurface {
  private final GLCanvas canvas;
  private final GLCapabilities capabilities;
  private final GlRenderer renderer;

  private GlSurface(GLCanvas canvas) {
    this.canvas = canvas;
    canvas.setCurrent();
    capabilities = GL.createCapabilities();
    if (!capabilities.OpenGL21 || !capabilities.GL_ARB_framebuffer_object) {
      throw new IllegalStateException("OpenGL 2.1 with framebuffers");
    }
    renderer = new GlRenderer();
  }

  /** Empty where there is no OpenGL, or too old a one. */
  static Optional<RenderSurface> create(Composite parent) {
    for (int samples : new int[] {4, 0}) {
      GLData wanted = new GLData();
      wanted.doubleBuffer = true;
      wanted.depthSize = 24;
      wanted.sampleBuffers = Math.min(1, samples);
      wanted.samples = samples;
      try {
        return Optional.of(new GlSurface(new GLCanvas(parent, SWT.NO_BACKGROUND, wanted)));
      } catch (RuntimeException | LinkageError | SWTError missing) {
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
        ILog.get().info("OpenGL: " + missing);
      }
    }
    return Optional.empty();
  }

  @Override
  public Canvas canvas() {
    return canvas;
  }

  @Override
  public void draw(GC graphics, List<SceneFrame> stills, Viewpoint view) {
    canvas.setCurrent();
    GL.setCapabilities(capabilities);
    double scale = ImageConverter.scale(canvas);
    renderer.draw(
        stills,
        view,
        (int) Math.ceil(scale * canvas.getSize().x / stills.size()),
        (int) Math.ceil(scale * canvas.getSize().y));
    canvas.swapBuffers();
  }
}
