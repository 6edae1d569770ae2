package org.beamhop.report.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.Shape;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * Turns painting into the paths of an {@link Svg}. It does what the figures need: flat colours,
 * basic strokes, upright rectangles as clips, and text as outlines.
 */
final class SvgGraphics extends AbstractGraphics2D {
  private final Svg svg;

  SvgGraphics(Svg svg) {
    super(/* textAsShapes= */ true);
    this.svg = svg;
    gc = new GraphicContext();
  }

  private SvgGraphics(SvgGraphics parent) {
    super(parent);
    svg = parent.svg;
  }

  @Override
  public Graphics create() {
    return new SvgGraphics(this);
  }

  @Override
  public void fill(Shape shape) {
    svg.fill(shape.getPathIterator(getTransform()), getColor(), clipOnPage());
  }

  @Override
  public void draw(Shape shape) {
    if (getStroke() instanceof BasicStroke stroke) {
      svg.stroke(shape.getPathIterator(getTransform()), getColor(), stroke, clipOnPage());
    } else {
      fill(getStroke().createStrokedShape(shape));
    }
  }

  private @Nullable Rectangle2D clipOnPage() {
    Shape clip = getClip();
    return clip == null ? null : getTransform().createTransformedShape(clip).getBounds2D();
  }

  @Override
  public void drawString(String text, float x, float y) {
    if (!text.isEmpty()) {
      write(new TextLayout(text, getFont(), getFontRenderContext()), x, y);
    }
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    write(new TextLayout(text, getFontRenderContext()), x, y);
  }

  private void write(TextLayout text, float x, float y) {
    fill(text.getOutline(AffineTransform.getTranslateInstance(x, y)));
  }

  @Override
  public void dispose() {}

  @Override
  public FontMetrics getFontMetrics(Font font) {
    throw unsupported();
  }

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    throw unsupported();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw unsupported();
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    throw unsupported();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw unsupported();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw unsupported();
  }

  @Override
  public void setXORMode(Color colour) {
    throw unsupported();
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw unsupported();
  }

  private static UnsupportedOperationException unsupported() {
    return new UnsupportedOperationException("an SVG figure has no pixels");
  }
}
