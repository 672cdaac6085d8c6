package org.forebay.tests.newave;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.forebay.tests.support.Shell;
import org.forebay.tests.support.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The comparison with NEWAVE's results, on files that are made up in their layout. */
class ResultDiffTest {
  private static final String REPORT =
      """
       DATA : 25-01-2024 HORA :  08:00:53 CASO : <b>Made up</b>
           NUMERO DE ANOS DO HORIZONTE DE ESTUDO                      1
           MES INICIAL DO PERIODO DE ESTUDO                          12
           ANO INICIAL DO PERIODO DE ESTUDO                        2024
                          SIMULACAO FINAL (  50 SERIES)
                   VALOR ESPERADO P/ PERIODO DE ESTUDO:                     4.00
                       DESVIO PADRAO DO VALOR ESPERADO:                     0.10
            SUDESTE
       ANO  RISCO   EENS
                       VALOR ESPERADO PARA PERIODO DE ESTUDO ($10^6)
                   GERACAO TERMICA            3.00          0.05   75.00
                   VIOLACAO VZMIN             0.75          0.05   18.75
                   VERTIMENTO UHE             0.25          0.00    6.25
                  X------------------X-------------X-------------X-------X
      """;

  @Test
  void eitherSideMayBeNewavesAndFaultsAreNamed(@TempDir Path temp) throws IOException {
    Path source =
        Tables.oneLake()
            .append("study", "start,2024-12;currency,R$")
            .with("demand", "stage,area,mw;1,SUDESTE,100")
            .replace("hydros", "1000,500", "1000,0")
            .write(temp);
    Path run = Shell.results("run", source, "", temp).folder();
    Path newave = Files.createDirectory(temp.resolve("newave"));
    Path means =
        Files.writeString(
            newave.resolve("MEDIAS-MERC.CSV"), " SBM_ext, VAR, 11, 12,\n 1, CMO, 9.00, 44.00,\n");
    Path out = temp.resolve("diff");
    Shell.run("diff", run, newave, "--out", out).expect(2, "not its pmo.dat");
    Files.writeString(newave.resolve("PMO.DAT"), REPORT);

    String said =
        Shell.run("diff", run, newave, "--out", out).expect(0).out().replaceAll(" +", " ");
    assertTrue(said.contains("NEWAVE costs 350,000 R$ more than Forebay"), said);
    assertTrue(said.contains("Thermal output R$ 3,650,000 3,000,000 -650,000"), said);
    assertTrue(said.contains("All else R$ 0.00 250,000"), said);
    assertTrue(said.contains("SUDESTE R$ per MWh 50.00 44.00 -6.00"), said);
    assertTrue(Files.readString(out.resolve("report.html")).contains("&lt;b&gt;Made up"));
    assertTrue(
        Shell.run("diff", newave, run, "--overwrite --out", out)
            .expect(0)
            .out()
            .contains("Forebay costs 350,000 R$ less than NEWAVE"));

    Shell.run("diff", newave, newave, "--overwrite --out", out)
        .expect(2, "must hold a run of Forebay");
    Files.writeString(means, " SBM_ext, VAR, 11, 12,\n 1, CMO, 9.00, *****,\n");
    Shell.run("diff", run, newave, "--overwrite --out", out)
        .expect(2, "MEDIAS-MERC.CSV, line 2", "not a number");
    Files.writeString(newave.resolve("PMO.DAT"), "half a file");
    Shell.run("diff", run, newave, "--overwrite --out", out).expect(2, "PMO.DAT", "is missing");
  }
}
