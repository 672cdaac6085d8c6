package org.forebay.core.stage;

import java.util.List;
import org.forebay.core.lp.Terms;
import org.forebay.core.policy.FutureCost;
import org.forebay.core.policy.Policy;
import org.forebay.core.policy.StateFeature;
import org.forebay.core.policy.StateLayout;
import org.forebay.core.search.SearchLimits;
import org.forebay.core.search.SearchResult;
import org.forebay.core.snapshot.Conditions;
import org.forebay.core.snapshot.Snapshot;
import org.forebay.inflow.Range;

/**
 * A view of a {@link Subproblem}, with a method for each request. Its readers give the last
 * solution.
 *
 * @param <H> how the hydro plants are modelled
 * @deprecated Use {@link Subproblem}.
 */
@Deprecated(since = "1.3")
public final class StageProblem<H extends Hydraulics> implements AutoCloseable {
  /** Whether a search spends nodes on its gap alone. */
  public enum Proof {
    WANTED,
    NOT_NEEDED
  }

  private final Subproblem<H> problem;

  public StageProblem(Subproblem<H> problem) {
    this.problem = problem;
  }

  public StageProblem(StageDraft draft, H hydraulics, FutureCost future, SearchLimits limits) {
    this(
        new Subproblem<>(
            draft,
            hydraulics,
            new StateLayout(
                StateFeature.volumes(draft.snapshot()), List.of(), List.of(), List.of()),
            future.costToGo(),
            limits));
  }

  public StageProblem(StageDraft draft, H hydraulics, Policy policy, SearchLimits limits) {
    this(
        new Subproblem<>(
            draft,
            hydraulics,
            policy.layout(),
            policy.costsToGo().get(draft.stage().index()),
            limits));
  }

  Subproblem<H> subproblem() {
    return problem;
  }

  public Snapshot snapshot() {
    return problem.snapshot();
  }

  public H hydraulics() {
    return problem.hydraulics();
  }

  public Network network() {
    return problem.network();
  }

  public boolean isConvex() {
    return problem.isConvex();
  }

  public void restart(WarmStart start) {
    problem.restart(start);
  }

  public WarmStart warmStart() {
    return problem.warmStart();
  }

  public CopyConstraints copies() {
    return problem.copies();
  }

  public void load(double[] state, double[] inflowM3s) {
    problem.load(state, inflowM3s, Conditions.USUAL);
  }

  public void load(double[] state, double[] inflowM3s, int condition) {
    problem.load(state, inflowM3s, condition);
  }

  public double relax() {
    return problem.solve(SolveRequest.RELAXATION).cost();
  }

  public SearchResult solve() {
    return problem.solve(SolveRequest.OPTIMUM);
  }

  public SearchResult solveUnproven() {
    return problem.solve(SolveRequest.INCUMBENT);
  }

  public double decide(Proof proof) {
    return decide(proof == Proof.WANTED);
  }

  public double decide(boolean proving) {
    return problem
        .solve((proving ? SolveRequest.OPTIMUM : SolveRequest.INCUMBENT).preferringStorage())
        .gap();
  }

  public double decideRelaxed() {
    return problem.solve(SolveRequest.RELAXATION.preferringStorage()).cost();
  }

  public double provenBound() {
    return problem.solve(SolveRequest.BOUND).bound();
  }

  public double provenBound(int mostNodes) {
    return problem.solve(SolveRequest.bound(mostNodes)).bound();
  }

  public void revisitBound() {
    problem.revisitBound();
  }

  public double stageCost() {
    return problem.lastSolution().stageCost();
  }

  public double relaxedValue() {
    return problem.lastSolution().relaxedValue();
  }

  public double futureCost() {
    return problem.lastSolution().futureCost();
  }

  public double endValue() {
    return problem.lastSolution().endValue();
  }

  public double[] incomingState() {
    return problem.incomingState();
  }

  public double[] outgoingState() {
    return problem.lastSolution().outgoingState();
  }

  public double[] stateSlopes() {
    return problem.lastSolution().stateSlopes();
  }

  public boolean hasPast() {
    return problem.hasPast();
  }

  public double[] withLagSlopes(double[] slopes, double[] inflowSlopes) {
    return problem.withLagSlopes(slopes, inflowSlopes);
  }

  public void loosenCuts() {
    problem.lastSolution().fixLagSlopes();
  }

  public Range[] inflowLeewayM3s() {
    return problem.inflowLeewayM3s();
  }

  public double[] inflowSlopes() {
    return problem.lastSolution().inflowSlopes();
  }

  public double value(Terms terms) {
    return problem.lastSolution().value(terms);
  }

  @Override
  public void close() {
    problem.close();
  }
}
