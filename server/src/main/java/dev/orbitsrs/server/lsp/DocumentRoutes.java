package dev.orbitsrs.server.lsp;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.orbitsrs.server.ide.Formatting;
import dev.orbitsrs.server.ide.OpenDocument;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;

/** Leads each {@code textDocument} message to its handler. */
final class DocumentRoutes implements TextDocumentService {
  private final Requests requests;

  DocumentRoutes(Requests requests) {
    this.requests = requests;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    String text = Requests.required(item.getText(), "text");
    requests.tell(session -> session.workspace.open(item.getUri(), item.getVersion(), text));
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    requests.tell(
        session ->
            ChangeHandler.apply(session.document(params.getTextDocument().getUri()), params));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    requests.tell(session -> session.workspace.close(params.getTextDocument().getUri()));
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The text is known already.
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return later(params.getTextDocument(), (open, client) -> HoverHandler.hover(open, params));
  }

  @Override
  public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
    return later(
        params.getTextDocument(), (open, client) -> InlayHintHandler.hints(open, client, params));
  }

  @Override
  public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
    return later(params.getTextDocument(), CodeLensHandler::lenses);
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return now(
        params.getTextDocument(), open -> Either.forLeft(CompletionHandler.items(open, params)));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return now(
        params.getTextDocument(),
        open -> Either.forLeft(NavigationHandler.definition(open, params)));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return now(params.getTextDocument(), open -> NavigationHandler.references(open, params));
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return now(params.getTextDocument(), open -> NavigationHandler.highlights(open, params));
  }

  @Override
  public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
      prepareRename(PrepareRenameParams params) {
    return now(
        params.getTextDocument(), open -> Either3.forSecond(RenameHandler.prepare(open, params)));
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return now(params.getTextDocument(), open -> RenameHandler.rename(open, params));
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return later(
        params.getTextDocument(),
        (open, client) -> completedFuture(OutlineHandler.symbols(open, client)));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return now(params.getTextDocument(), OutlineHandler::folds);
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return now(params.getTextDocument(), SemanticTokensHandler::tokens);
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return now(
        params.getTextDocument(),
        open -> Positions.of(open).edits(Formatting.of(open.analysis().document())));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return now(params.getTextDocument(), open -> CodeActionHandler.actions(open, params));
  }

  private <T> CompletableFuture<T> now(
      TextDocumentIdentifier id, Function<OpenDocument, T> handler) {
    return later(id, (open, client) -> completedFuture(handler.apply(open)));
  }

  /** A request that races with the closing of its document gets {@code null}, not an error. */
  private <T> CompletableFuture<T> later(
      TextDocumentIdentifier id, BiFunction<OpenDocument, Features, CompletableFuture<T>> handler) {
    return requests.later(
        session ->
            session
                .workspace
                .find(Requests.required(id, "textDocument").getUri())
                .map(open -> handler.apply(open, session.features))
                .orElseGet(() -> completedFuture(null)));
  }
}
