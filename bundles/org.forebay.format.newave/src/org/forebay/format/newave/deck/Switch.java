package org.forebay.format.newave.deck;

/** The switches of dger.dat that change the model, those that change results most first. */
public enum Switch {
  // Left out when they are on.
  STAGE_LENGTH(3, "DURACAO DO PERIODO", Fate.LEFT_OUT, "stages of several months"),
  FINAL_CUTS(0, "FCF POS ESTUDO", Fate.LEFT_OUT, "another study's cuts at the end of the horizon"),
  RISK_SURFACE(60, "SAR", Fate.LEFT_OUT, "the risk-aversion surface"),
  FLOW_FORMULAS(0, "REST.HID. VAZAO(RHQ)", Fate.LEFT_OUT, "hydraulic constraints on flows"),
  VOLUME_FORMULAS(0, "REST.HID. VOLUME(RHV)", Fate.LEFT_OUT, "hydraulic constraints on volumes"),
  REE_TURBINE_LPP(0, "REST.LPP TURB.MAX REE", Fate.LEFT_OUT, "REEs' turbine limits by storage"),
  REE_OUTFLOW_LPP(0, "REST.LPP DEFL.MAX REE", Fate.LEFT_OUT, "REEs' outflow limits by storage"),
  TURBINE_LPP(0, "REST.LPP TURB.MAX UHE", Fate.LEFT_OUT, "plants' turbine limits by storage"),
  OUTFLOW_LPP(0, "REST.LPP DEFL.MAX UHE", Fate.LEFT_OUT, "plants' outflow limits by storage"),
  WIND(86, "GERACAO EOLICA", Fate.LEFT_OUT, "wind uncertainty"),
  GAS_SUPPLY(84, "REST. FORNEC. GAS", Fate.LEFT_OUT, "gas supply limits"),
  EMISSIONS(82, "REST. EMISSAO GEE", Fate.LEFT_OUT, "emission limits"),
  PRE_STUDY(8, "No. DE ANOS PRE", Fate.LEFT_OUT, "pre-study years"),
  POST_STUDY_SIMULATED(10, "No. DE ANOS POS FINAL", Fate.LEFT_OUT, "simulated post-study years"),
  RATIONING(32, "RACIONAMENTO PREVENT.", Fate.LEFT_OUT, "preventive rationing"),
  ITAIPU(35, "RESTRICAO DE ITAIPU", Fate.LEFT_OUT, "Itaipu's constraints"),
  BIDDING(36, "BID", Fate.LEFT_OUT, "demand-side bidding"),
  EL_NINO(38, "EL NINO", Fate.LEFT_OUT, "El Niño"),
  ENSO(39, "ENSO INDEX", Fate.LEFT_OUT, "the ENSO index"),
  MEAN_PRODUCTIVITY(
      0, "CALC. PROD. MEDIA SIN", Fate.LEFT_OUT, "another mean productivity for penalties"),

  // Without an effect of their own here.
  WITHDRAWAL_ENERGY(42, "CORRECAO DESVIO", Fate.MOOT, "the energy of a REE's withdrawals"),
  FEW_UNITS(49, "REPRESENT.SUBMOT.", Fate.MOOT, "a REE's plants that are short of units"),

  STORAGE_CURVES(43, "C.AVERSAO/PENAL.VMINP", Fate.OBEYED, "minimum storage curves"),
  ANNUAL_TERM(83, "AFLUENCIA ANUAL PARP", Fate.OBEYED, "the annual term of PAR(p)-A"),
  JOINT_LIMITS(47, "AGRUPAMENTO LIVRE", Fate.OBEYED, "joint interchange limits"),
  ELECTRICAL(64, "RESTRICOES ELETRICAS", Fate.OBEYED, "electrical constraints"),
  SPECIAL_ELECTRICAL(0, "REST.ELETRI ESPECIAIS", Fate.OBEYED, "special electrical constraints"),
  MINIMUM_GENERATION(57, "CONSIDERA GHMIN", Fate.OBEYED, "minimum hydro generation"),
  MAXIMUM_OUTFLOW(88, "REST. DEFL. MAXIMA", Fate.OBEYED, "maximum outflows"),
  PUMPS(0, "ESTACOES BOMBEAMENTO", Fate.OBEYED, "pumping stations"),
  CHANNELS(0, "CANAL DE DESVIO", Fate.OBEYED, "diversion channels"),
  GAS_IN_ADVANCE(55, "DESP. ANTEC. GNL", Fate.OBEYED, "gas dispatch fixed in advance"),
  LOSSES(37, "PERDAS P/ TRANSMISSAO", Fate.OBEYED, "transmission losses"),
  ADDITIONAL_LOAD(51, "CONS. CARGA ADICIONAL", Fate.OBEYED, "additional loads"),
  CVAR(61, "CVAR", Fate.OBEYED, "CVaR"),
  NO_MINIMUM_OUTFLOW(63, "DESCONSIDERA VAZMIN", Fate.OBEYED, "no minimum outflows"),
  TURBINE_LIMITS(87, "REST. TURBINAMENTO", Fate.OBEYED, "limits on turbined flow"),
  CONSTANT_PRODUCTIVITY(0, "FUNCAO DE PROD. UHE", Fate.OBEYED, "constant productivity"),

  GAS_CLIPPED(
      56, "MODIF.AUTOM.ADTERM", Fate.ALWAYS_ON, "clipping of the gas dispatch fixed in advance"),
  MONTHLY_CORRELATION(
      73, "MATRIZ CORR.ESPACIAL", Fate.ALWAYS_ON, "correlation between sites by month"),
  SEASONAL_VMINT(78, "SAZ. VMINT PER. EST.", Fate.ALWAYS_ON, "seasonal VMINT after the study"),
  SEASONAL_VMAXT(79, "SAZ. VMAXT PER. EST.", Fate.ALWAYS_ON, "seasonal VMAXT after the study"),
  SEASONAL_VMINP(80, "SAZ. VMINP PER. EST.", Fate.ALWAYS_ON, "seasonal VMINP after the study"),
  SEASONAL_LEVELS(
      81, "SAZ. CFUGA E CMONT", Fate.ALWAYS_ON, "seasonal CFUGA and CMONT after the study");

  /** What an import does with a switch. */
  enum Fate {
    OBEYED,
    LEFT_OUT,
    /** It only refines something that the case does not have. */
    MOOT,
    /** The case is as if it were on. */
    ALWAYS_ON
  }

  /** The line in all versions that have the switch, or 0 if it differs between them. */
  final int line;

  final String label;
  final Fate fate;
  final String subject;

  Switch(int line, String label, Fate fate, String subject) {
    this.line = line;
    this.label = label;
    this.fate = fate;
    this.subject = subject;
  }

  /** The highest value that means off. */
  int off() {
    return this == STAGE_LENGTH ? 1 : 0;
  }

  /** The highest value that an obeyed switch may have. */
  int most() {
    return switch (this) {
      case TURBINE_LIMITS, ANNUAL_TERM -> 3;
      case CVAR -> 2;
      default -> 1;
    };
  }
}
