package org.forebay.cli;

import java.util.Locale;

/** The options of the commands. */
enum Flag {
  METHOD("ID", "The method. See 'forebay list'."),
  METHODS("A,B", "The methods. Default: all that are installed."),
  POLICY("DIR", "The output folder of run or train."),
  OUT("DIR", "Where results go. Default: a new folder in forebay-results."),
  OVERWRITE("", "Replace what an earlier command wrote there."),
  RESUME("", "Go on from the checkpoints in --out, or in the case's latest default folder."),
  CLUSTER("FILE", "The cluster to work with. 'forebay cluster' creates the file."),
  ADDRESSES("A,B", "The cluster's machines. Default: this one alone, on its loopback address."),
  SOLVER("ID", "auto (default), or a solver from 'forebay list'."),
  FORWARD("K", "Forward paths an iteration. Default: the case's, or 10."),
  ITERATIONS("N", "The most iterations. Default: 1000."),
  TIME_LIMIT("SECONDS", "The most time for training each method."),
  STOP("RULE", "auto (default), interval, stall or none."),
  GAP("SHARE", "Train and simulate in turn until the certified gap is this small, such as 5%%."),
  SET("KEY=VALUE", "An option that a method declares. May be repeated."),
  CVAR_WEIGHT("W", "The weight of the worst outcomes at every stage. Default: 0."),
  CVAR_TAIL("A", "The share of outcomes that count as the worst. Default: 0.25."),
  AGGREGATE_FROM(
      "STAGE|never", "Train in equivalent reservoirs from this stage on. Default: the case's."),
  INFLOWS("SOURCE", "Simulate on openings (default), synthetic series or history."),
  SCENARIOS("N|all", "Paths to simulate. Default: 1000, or all if the tree is no larger."),
  TABLES("FORMAT", "Write the simulation's tables as csv (default) or parquet."),
  SEED("N", "The seed of all random draws. Default: 1."),
  THREADS("N", "Default: all cores."),
  MIP_GAP("X", "A stage search ends at this relative gap. Default: 1e-7."),
  NODE_LIMIT("N", "A stage search ends after this many nodes. Default: by the case's size."),
  VARIANTS("A,B|all", "Run the base and these variants on the same scenarios, and compare them."),
  WARM_START("", "Start each of --variants from the base's training."),
  STAGES("N", "Keep only the first N stages."),
  VARIANT("NAME", "Apply the changes of this variant."),
  END_POLICY("DIR", "Value the last water by the policy in this output folder of another study."),
  PRICE_FLOOR("PRICE", "Also show the marginal costs as prices that are at least this."),
  PRICE_CAP("PRICE", "Also show the marginal costs as prices that are at most this."),
  AREAS("A,B", "Keep only these areas."),
  VARIABLE_HEAD("N|all|none", "Keep the variable head of the N plants where it matters most.");

  /** Empty for a switch. */
  final String parameter;

  final String help;

  Flag(String parameter, String help) {
    this.parameter = parameter;
    this.help = help;
  }

  String option() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
