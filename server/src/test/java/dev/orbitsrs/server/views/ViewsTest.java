package dev.orbitsrs.server.views;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.orbitsrs.engine.Budget;
import dev.orbitsrs.engine.Progress;
import dev.orbitsrs.grammar.Parser;
import dev.orbitsrs.server.analysis.Analysis;
import dev.orbitsrs.server.analysis.Inquiry;
import dev.orbitsrs.server.answer.Answer;
import dev.orbitsrs.server.answer.Value;
import dev.orbitsrs.server.cache.CachePool;
import dev.orbitsrs.server.questions.Evaluation;
import dev.orbitsrs.server.questions.Evaluators;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private static final String SWAP = "rule swap: ab = ba\n";

  @Test
  void aDerivationNamesItsRulesAndCountsPositionsFromZero() {
    var derivation = figure(SWAP + "equiv aab, aba", "Derivation", Figure.Derivation.class);
    assertThat(derivation.start()).containsExactly(0, 0, 1);
    assertThat(derivation.steps())
        .containsExactly(new Figure.Step("swap", 1, List.of(0, 1), List.of(1, 0)));
  }

  @Test
  void aSmallClassIsAGraphThatMarksTheWordAskedAbout() {
    var graph = figure(SWAP + "count aba", "Graph", Figure.Graph.class);
    assertThat(graph.words()).containsExactly("aab", "aba", "baa");
    assertThat(graph.start()).isEqualTo(1);
    assertThat(graph.edges())
        .containsExactlyInAnyOrder(new Figure.Edge(0, 1, "swap"), new Figure.Edge(1, 2, "swap"));
  }

  @Test
  void aGraphHoldsOnlyTheWordsThatPassTheFilter() {
    var graph = figure(SWAP + "count baa where starts a", "Graph", Figure.Graph.class);
    assertThat(graph.words()).containsExactly("aab", "aba");
    assertThat(graph.start()).isEqualTo(-1);
  }

  @Test
  void aLargeClassIsShownBySamplesAndItsProfile() {
    String text = SWAP + "count a^15 b^5";
    assertThat(titles(view(text))).containsExactly("Samples", "Letter profile", "Bond dimension");
    assertThat(figure(text, "Samples", Figure.Words.class).words())
        .isNotEmpty()
        .allSatisfy(
            word -> assertThat(word).hasSize(20).filteredOn(letter -> letter == 1).hasSize(5));
    assertThat(figure(text, "Letter profile", Figure.Plot.class).series().get(1).y())
        .hasSize(20)
        .allSatisfy(share -> assertThat(share).isCloseTo(0.25, within(1e-12)));
  }

  @Test
  void entropyAndBondDimensionAreGivenForEachCut() {
    String text = SWAP + "entropy aabb";
    assertThat(figure(text, "Bond dimension", Figure.Plot.class).series().get(0).y())
        .containsExactly(2.0, 3.0, 2.0);
    Figure.Series entropy = figure(text, "Entanglement entropy", Figure.Plot.class).series().get(0);
    assertThat(entropy.x()).containsExactly(1, 2, 3);
    assertThat(entropy.y().get(0)).isCloseTo(1, within(1e-12));
  }

  @Test
  void aLongWordsPlotKeepsItsPeak() {
    double[] bits = new double[100_000];
    bits[54_321] = 7;
    Figure.Plot plot = (Figure.Plot) Plots.entropy(bits);
    assertThat(plot.series().get(0).y()).hasSize(Plots.MOST_POINTS).containsOnlyOnce(7.0);
    assertThat(plot.caption()).contains("peak of 250");
  }

  @Test
  void aPartitionIsAMatrix() {
    var matrix = figure(SWAP + "partition ab, aa, ba", "Fidelity", Figure.Matrix.class);
    assertThat(matrix.labels()).containsExactly("ab", "aa", "ba");
    assertThat(matrix.values().get(0)).containsExactly(1.0, 0.0, 1.0);
  }

  @Test
  void aSingleFidelityStaysAmongTheDetails() {
    Answer estimate =
        Answer.estimate("anneal", Value.truth(true)).with("fidelity", Value.real(0.5));
    JsonObject view =
        view(inquiry(SWAP + "equiv ab, ba using anneal"), estimate, Budget.unlimited());
    assertThat(view.getAsJsonArray("details"))
        .map(JsonElement::getAsString)
        .contains("fidelity: 0.5");
  }

  @Test
  void classesAreTabulatedBySize() {
    assertThat(figure(SWAP + "classes 3", "Sizes", Figure.Table.class).rows())
        .containsExactly(List.of("3", "2", "aab"), List.of("1", "2", ""));
  }

  @Test
  void anInfiniteClassIsShownByItsFirstWords() {
    assertThat(figure("a = aa\ncount aa", "First words", Figure.Words.class).words())
        .startsWith(List.of(0), List.of(0, 0));
  }

  @Test
  void anEmptySetHasNoPictures() {
    assertThat(titles(view(SWAP + "count ab where contains aa"))).isEmpty();
  }

  @Test
  void aBoundIsNotDrawnAsIfItWereTheClass() {
    Answer bound = Answer.bound("saturation", BigInteger.TWO, "the time ran out");
    JsonObject view = view(inquiry(SWAP + "count aabb expect 6"), bound, Budget.unlimited());
    assertThat(titles(view)).isEmpty();
    assertThat(view.get("certainty").getAsString()).isEqualTo("bound");
    assertThat(view.get("expectation").getAsString()).isEqualTo("undecided");
  }

  @Test
  void aSpentBudgetLeavesTheAnswerAndANote() {
    Inquiry inquiry = inquiry(SWAP + "count a^20 b^20");
    Budget spent = Budget.unlimited();
    spent.cancel();
    JsonObject view = view(inquiry, answer(inquiry), spent);
    assertThat(view.get("certainty").getAsString()).isEqualTo("exact");
    assertThat(titles(view)).containsExactly("Some pictures are missing");
  }

  @Test
  void anEnergyTraceKeepsTheLastAnnealEvenlyThinned() {
    EnergyTrace trace = new EnergyTrace();
    trace.add(new Progress("annealing", 1, Map.of("time", 5.0, "energy", 9.0)));
    for (double time = 0; time < 1000; time++) {
      trace.add(new Progress("annealing", 0, Map.of("time", time, "energy", -1.0)));
      trace.add(new Progress("sampling", 0, Map.of()));
    }
    JsonObject view = new JsonObject();
    trace.drawIn(view);
    assertThat(view.getAsJsonArray("readings"))
        .extracting(reading -> reading.getAsJsonObject().get("time").getAsInt())
        .hasSize(500)
        .startsWith(0, 2)
        .endsWith(996, 998);
  }

  @Test
  void noTextOfAReportBecomesMarkup() {
    String hostile = "</script><img src=x><!--";
    JsonObject view = view("alphabet a \"" + hostile + "\"\nleast \"" + hostile + "\"");
    String page = ViewPage.report(hostile, hostile, List.of(hostile), List.of(view));
    assertThat(page).contains("img src").doesNotContain("<img", "<!--");
    assertThat(page.split("</script>", -1)).as("the data and the one script").hasSize(3);
  }

  private static <T> T figure(String text, String title, Class<T> type) {
    JsonObject view = view(text);
    assertThat(titles(view)).contains(title);
    return new Gson()
        .fromJson(view.getAsJsonArray("figures").get(titles(view).indexOf(title)), type);
  }

  private static List<String> titles(JsonObject view) {
    List<JsonElement> figures = view.getAsJsonArray("figures").asList();
    return figures.stream()
        .map(figure -> figure.getAsJsonObject().get("title").getAsString())
        .toList();
  }

  private static JsonObject view(String text) {
    Inquiry inquiry = inquiry(text);
    return view(inquiry, answer(inquiry), Budget.unlimited());
  }

  private static JsonObject view(Inquiry inquiry, Answer answer, Budget budget) {
    return Views.of(
        inquiry.keyword(),
        inquiry.question(),
        inquiry.ruleNames(),
        inquiry.expectation(),
        answer,
        evaluation(budget));
  }

  private static Answer answer(Inquiry inquiry) {
    return Evaluators.answer(inquiry.question(), evaluation(Budget.unlimited()));
  }

  private static Evaluation evaluation(Budget budget) {
    return new Evaluation(budget, new CachePool(budget).open());
  }

  private static Inquiry inquiry(String text) {
    return Analysis.of(Parser.parse(text)).inquiries().get(0);
  }
}
