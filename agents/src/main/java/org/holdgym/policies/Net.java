package org.holdgym.policies;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.holdgym.InputException;
import org.holdgym.io.Key;

/**
 * A small perceptron with ReLU between its layers, and the normalisation of its inputs.
 *
 * @param sizes the widths of its layers, inputs first
 * @param weights for each layer, an inputs × outputs matrix row by row, and then the biases
 */
public record Net(
    float[] inputMean, float[] inputScale, @Key(min = 1, max = 4096) int[] sizes, float[] weights) {

  private static final float INPUT_CLIP = 8;

  public Net {
    if (sizes.length < 2
        || inputMean.length != sizes[0]
        || inputScale.length != sizes[0]
        || weights.length != weightCount(sizes)) {
      throw new InputException("the numbers of a net do not match its sizes; the file is damaged");
    }
  }

  public static int weightCount(int[] sizes) {
    return IntStream.range(1, sizes.length).map(i -> (sizes[i - 1] + 1) * sizes[i]).sum();
  }

  public int inputs() {
    return sizes[0];
  }

  public int outputs() {
    return sizes[sizes.length - 1];
  }

  /** The width of its hidden layers, or 0 if it has none. */
  int hidden() {
    return sizes.length == 2 ? 0 : sizes[1];
  }

  /** Normalises rows of raw inputs in place, and returns them. */
  public float[] normalise(float[] rows) {
    for (int row = 0; row < rows.length; row += inputMean.length) {
      for (int i = 0; i < inputMean.length; i++) {
        float value = (rows[row + i] - inputMean[i]) * inputScale[i];
        rows[row + i] = value < -INPUT_CLIP ? -INPUT_CLIP : value > INPUT_CLIP ? INPUT_CLIP : value;
      }
    }
    return rows;
  }

  /**
   * Runs a net on a batch without allocating. A layer is an array for each unit, holding all the
   * samples, so that the inner loops are long and the JIT vectorises them.
   */
  public static final class Runner {
    private final Net net;
    private final float[][][] layers;
    private final float[] single;
    private final int[] inOrder;

    public Runner(Net net, int mostSamples) {
      this.net = net;
      inOrder = IntStream.range(0, net.inputs()).toArray();
      single = new float[net.outputs()];
      layers =
          IntStream.of(net.sizes)
              .mapToObj(n -> new float[n][mostSamples])
              .toArray(float[][][]::new);
    }

    /** Takes raw inputs, sample after sample, and returns the outputs as [output][sample]. */
    public float[][] run(float[] inputs, int samples) {
      return run(inputs, samples, inOrder.length, inOrder);
    }

    /** The same from rows of any width; {@code columns} says where in a row each input stands. */
    public float[][] run(float[] inputs, int samples, int width, int[] columns) {
      for (int i = 0; i < columns.length; i++) {
        float[] unit = layers[0][i];
        for (int s = 0; s < samples; s++) {
          unit[s] = inputs[s * width + columns[i]];
        }
        normalise(unit, samples, net.inputMean[i], net.inputScale[i]);
      }
      int at = 0;
      for (int layer = 1; layer < layers.length; layer++) {
        float[][] in = layers[layer - 1];
        float[][] out = layers[layer];
        for (int o = 0; o < out.length; o++) {
          weigh(in, out[o], samples, at + o, out.length);
          if (layer < layers.length - 1) {
            rectify(out[o], samples);
          }
        }
        at += (in.length + 1) * out.length;
      }
      return layers[layers.length - 1];
    }

    /** The outputs for one sample, in an array that the next call uses again. */
    public float[] runOne(float[] inputs) {
      float[][] outputs = run(inputs, 1);
      for (int o = 0; o < single.length; o++) {
        single[o] = outputs[o][0];
      }
      return single;
    }

    private void weigh(float[][] in, float[] out, int samples, int first, int stride) {
      float[] w = net.weights;
      Arrays.fill(out, 0, samples, w[first + in.length * stride]);
      int i = 0;
      for (; i + 3 < in.length; i += 4) {
        addFour(out, samples, in, i, first + i * stride, stride);
      }
      for (; i + 1 < in.length; i += 2) {
        addTwo(out, samples, in[i], w[first + i * stride], in[i + 1], w[first + (i + 1) * stride]);
      }
      if (i < in.length) {
        addTwo(out, samples, in[i], w[first + i * stride], in[i], 0);
      }
    }

    /** Two calls of {@link #addTwo} in one pass, with the same rounding. */
    private void addFour(float[] out, int samples, float[][] in, int i, int at, int stride) {
      float[] a = in[i];
      float[] b = in[i + 1];
      float[] c = in[i + 2];
      float[] d = in[i + 3];
      float wa = net.weights[at];
      float wb = net.weights[at + stride];
      float wc = net.weights[at + 2 * stride];
      float wd = net.weights[at + 3 * stride];
      for (int s = 0; s < samples; s++) {
        out[s] = out[s] + (wa * a[s] + wb * b[s]) + (wc * c[s] + wd * d[s]);
      }
    }

    private static void addTwo(float[] out, int samples, float[] a, float wa, float[] b, float wb) {
      for (int s = 0; s < samples; s++) {
        out[s] += wa * a[s] + wb * b[s];
      }
    }

    private static void normalise(float[] unit, int samples, float mean, float scale) {
      for (int s = 0; s < samples; s++) {
        unit[s] = Math.max(-INPUT_CLIP, Math.min(INPUT_CLIP, (unit[s] - mean) * scale));
      }
    }

    private static void rectify(float[] unit, int samples) {
      for (int s = 0; s < samples; s++) {
        unit[s] = Math.max(0, unit[s]);
      }
    }
  }
}
