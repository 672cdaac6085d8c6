package org.forebay.core.physics;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A plant's power before the capacity limit, {@code P(v, u)}. */
public sealed interface Production {
  /** MW per m³/s. */
  double factor(double volumeHm3, double flowM3s);

  /** The integral of the productivity at one flow over a range of volumes. */
  double factorIntegral(double fromHm3, double toHm3, double flowM3s);

  default double powerMw(double volumeHm3, double flowM3s) {
    return factor(volumeHm3, flowM3s) * flowM3s;
  }

  /**
   * The mean of the productivity at one flow over a range of volumes, which may be a single volume.
   */
  default double meanFactor(double fromHm3, double toHm3, double flowM3s) {
    return toHm3 > fromHm3
        ? factorIntegral(fromHm3, toHm3, flowM3s) / (toHm3 - fromHm3)
        : factor(fromHm3, flowM3s);
  }

  /** One productivity for all volumes. */
  record Constant(double mwPerM3s) implements Production {
    @Override
    public double factor(double volumeHm3, double flowM3s) {
      return mwPerM3s;
    }

    @Override
    public double factorIntegral(double fromHm3, double toHm3, double flowM3s) {
      return mwPerM3s * (toHm3 - fromHm3);
    }

    @Override
    public double meanFactor(double fromHm3, double toHm3, double flowM3s) {
      return mwPerM3s;
    }
  }

  /** A productivity that is linear between listed volumes. */
  record Tabulated(PiecewiseLinear factors) implements Production {
    @Override
    public double factor(double volumeHm3, double flowM3s) {
      return factors.at(volumeHm3);
    }

    @Override
    public double factorIntegral(double fromHm3, double toHm3, double flowM3s) {
      return factors.integral(fromHm3, toHm3);
    }
  }

  /** Specific productivity times a net head in m, which is a polynomial of degree four at most. */
  record Physical(double specificProductivity, DoubleBinaryOperator headM) implements Production {
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(3);

    @Override
    public double factor(double volumeHm3, double flowM3s) {
      return specificProductivity * headM.applyAsDouble(volumeHm3, flowM3s);
    }

    /** Three Gauss points are exact for this degree. */
    @Override
    public double factorIntegral(double fromHm3, double toHm3, double flowM3s) {
      double half = (toHm3 - fromHm3) / 2;
      return half > 0 ? half * RULE.integrate(x -> factor(fromHm3 + half * (1 + x), flowM3s)) : 0;
    }
  }
}
