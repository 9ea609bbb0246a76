package org.kigumi.result.ui.view;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.Rectangle;
import org.kigumi.scene.Scene;
import org.kigumi.scene.SceneFrame;
import org.kigumi.scene.Shading;
import org.kigumi.scene.Viewpoint;
import org.kigumi.solver.Vec3;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.ARBFramebufferObject;
import org.lwjgl.opengl.GL21;
import org.lwjgl.opengl.GL30;

/**
 * Draws stills with the scene's shaders, in the context that is current. Its objects end with that
 * context.
 */
final class GlRenderer {
  private static final List<String> ATTRIBUTES = List.of("position", "normal", "colour");
  private static final int VERTEX_FLOATS = 9;
  private static final int[] TRIANGLES_OF_A_FACE = {0, 1, 2, 0, 2, 3};
  private static final int GROUND_VERTICES = TRIANGLES_OF_A_FACE.length;

  private final int program = GL21.glCreateProgram();
  private final int shadows = texture(Shading.SHADOW_SIZE);

  /** Bound while the shadows are drawn, since a texture cannot be read and written at once. */
  private final int blank = texture(1);

  private final int sunBuffer = ARBFramebufferObject.glGenFramebuffers();
  private FloatBuffer vertices = BufferUtils.createFloatBuffer(0);

  /** The still whose vertices and shadows are loaded, which a turning camera does not change. */
  private Optional<SceneFrame> loaded = Optional.empty();

  GlRenderer() {
    compile(GL21.GL_VERTEX_SHADER, "scene.vert");
    compile(GL21.GL_FRAGMENT_SHADER, "scene.frag");
    ATTRIBUTES.forEach(name -> GL21.glBindAttribLocation(program, ATTRIBUTES.indexOf(name), name));
    GL21.glLinkProgram(program);
    if (GL21.glGetProgrami(program, GL21.GL_LINK_STATUS) == 0) {
      throw new IllegalStateException(GL21.glGetProgramInfoLog(program));
    }
    GL21.glUseProgram(program);
    GL21.glBindBuffer(GL21.GL_ARRAY_BUFFER, GL21.glGenBuffers());
    for (int i = 0; i < ATTRIBUTES.size(); i++) {
      GL21.glEnableVertexAttribArray(i);
      GL21.glVertexAttribPointer(
          i, 3, GL21.GL_FLOAT, false, VERTEX_FLOATS * Float.BYTES, 3L * Float.BYTES * i);
    }
    attachShadows();
    GL21.glEnable(GL21.GL_DEPTH_TEST);
    GL21.glEnable(GL21.GL_SCISSOR_TEST);
    GL21.glDisable(GL21.GL_DITHER);
    GL21.glUniform1f(uniform("shadowSize"), Shading.SHADOW_SIZE);
    set("sun", Shading.SUN);
    set("sky", rgb(Shading.SKY));
  }

  /**
   * @param width that of each still, in pixels
   */
  void draw(List<SceneFrame> stills, Viewpoint view, int width, int height) {
    for (int i = 0; i < stills.size(); i++) {
      SceneFrame still = stills.get(i);
      Scene scene = still.scene();
      if (loaded.filter(last -> last == still).isEmpty()) {
        load(still);
      }
      begin(0, shadows, new Rectangle(i * width, 0, width, height), Shading.SKY);
      set("eye", view.eye());
      GL21.glUniformMatrix4fv(
          uniform("matrix"), false, view.matrix(width, height).get(new float[16]));
      drawSolids(still);
      set("fade", new Vec3(scene.centre().x(), scene.centre().y(), Shading.REACH * scene.radius()));
      GL21.glDrawArrays(GL21.GL_TRIANGLES, 0, GROUND_VERTICES);
    }
  }

  private void load(SceneFrame still) {
    loaded = Optional.of(still);
    fill(still);
    GL21.glBufferData(GL21.GL_ARRAY_BUFFER, vertices, GL21.GL_STREAM_DRAW);
    float[] sun = Shading.sunMatrix(still.scene()).get(new float[16]);
    begin(
        sunBuffer, blank, new Rectangle(0, 0, Shading.SHADOW_SIZE, Shading.SHADOW_SIZE), 0xffffff);
    GL21.glUniformMatrix4fv(uniform("matrix"), false, sun);
    GL21.glUniformMatrix4fv(uniform("sunMatrix"), false, sun);
    GL21.glUniform1f(uniform("shadowBias"), (float) Shading.shadowBias(still.scene()));
    drawSolids(still);
  }

  private void fill(SceneFrame still) {
    int size = (still.count() + 1) * TRIANGLES_OF_A_FACE.length * VERTEX_FLOATS;
    vertices =
        vertices.capacity() < size
            ? BufferUtils.createFloatBuffer(size + size / 4)
            : vertices.clear();
    Scene scene = still.scene();
    double reach = 2 * Shading.REACH * scene.radius();
    addFace(
        corner ->
            new Vec3(
                scene.centre().x() + (corner % 3 == 0 ? -reach : reach),
                scene.centre().y() + (corner < 2 ? -reach : reach),
                scene.ground()),
        Vec3.Z,
        Shading.GROUND);
    IntStream.range(0, still.count())
        .forEach(
            face ->
                addFace(
                    corner -> still.corner(face, corner),
                    still.normal(face),
                    still.colours()[face]));
    vertices.flip();
  }

  private void addFace(IntFunction<Vec3> corners, Vec3 normal, int colour) {
    Vec3 tint = rgb(colour);
    for (int corner : TRIANGLES_OF_A_FACE) {
      put(corners.apply(corner));
      put(normal);
      put(tint);
    }
  }

  private void put(Vec3 value) {
    vertices.put((float) value.x()).put((float) value.y()).put((float) value.z());
  }

  private void begin(int buffer, int texture, Rectangle area, int background) {
    ARBFramebufferObject.glBindFramebuffer(GL30.GL_FRAMEBUFFER, buffer);
    GL21.glBindTexture(GL21.GL_TEXTURE_2D, texture);
    GL21.glViewport(area.x, area.y, area.width, area.height);
    GL21.glScissor(area.x, area.y, area.width, area.height);
    Vec3 colour = rgb(background);
    GL21.glClearColor((float) colour.x(), (float) colour.y(), (float) colour.z(), 1);
    GL21.glClear(GL21.GL_COLOR_BUFFER_BIT | GL21.GL_DEPTH_BUFFER_BIT);
    GL21.glUniform1i(uniform("castingShadows"), buffer == sunBuffer ? 1 : 0);
  }

  private void drawSolids(SceneFrame still) {
    set("fade", Vec3.ZERO);
    GL21.glDrawArrays(
        GL21.GL_TRIANGLES, GROUND_VERTICES, TRIANGLES_OF_A_FACE.length * still.count());
  }

  private void attachShadows() {
    ARBFramebufferObject.glBindFramebuffer(GL30.GL_FRAMEBUFFER, sunBuffer);
    ARBFramebufferObject.glFramebufferTexture2D(
        GL30.GL_FRAMEBUFFER, GL30.GL_COLOR_ATTACHMENT0, GL21.GL_TEXTURE_2D, shadows, 0);
    int depths = ARBFramebufferObject.glGenRenderbuffers();
    ARBFramebufferObject.glBindRenderbuffer(GL30.GL_RENDERBUFFER, depths);
    ARBFramebufferObject.glRenderbufferStorage(
        GL30.GL_RENDERBUFFER, GL21.GL_DEPTH_COMPONENT16, Shading.SHADOW_SIZE, Shading.SHADOW_SIZE);
    ARBFramebufferObject.glFramebufferRenderbuffer(
        GL30.GL_FRAMEBUFFER, GL30.GL_DEPTH_ATTACHMENT, GL30.GL_RENDERBUFFER, depths);
    if (ARBFramebufferObject.glCheckFramebufferStatus(GL30.GL_FRAMEBUFFER)
        != GL30.GL_FRAMEBUFFER_COMPLETE) {
      throw new IllegalStateException("a framebuffer for shadows");
    }
  }

  private void compile(int kind, String name) {
    int shader = GL21.glCreateShader(kind);
    GL21.glShaderSource(shader, "#version 120\n" + Shading.shader(name));
    GL21.glCompileShader(shader);
    GL21.glAttachShader(program, shader);
  }

  private static int texture(int size) {
    int texture = GL21.glGenTextures();
    GL21.glBindTexture(GL21.GL_TEXTURE_2D, texture);
    GL21.glTexImage2D(
        GL21.GL_TEXTURE_2D,
        0,
        GL21.GL_RGBA8,
        size,
        size,
        0,
        GL21.GL_RGBA,
        GL21.GL_UNSIGNED_BYTE,
        0L);
    GL21.glTexParameteri(GL21.GL_TEXTURE_2D, GL21.GL_TEXTURE_MIN_FILTER, GL21.GL_NEAREST);
    GL21.glTexParameteri(GL21.GL_TEXTURE_2D, GL21.GL_TEXTURE_MAG_FILTER, GL21.GL_NEAREST);
    return texture;
  }

  private int uniform(String name) {
    return GL21.glGetUniformLocation(program, name);
  }

  private void set(String name, Vec3 value) {
    GL21.glUniform3f(uniform(name), (float) value.x(), (float) value.y(), (float) value.z());
  }

  private static Vec3 rgb(int colour) {
    return new Vec3(colour >> 16, colour >> 8 & 0xff, colour & 0xff).times(1 / 255.0);
  }
}
