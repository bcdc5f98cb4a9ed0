-- Types a line into the open file, and writes what the language server makes of it to seen.json.
-- The test sets BEMGEN to the tool's path.
local PATIENCE = 120000
local TYPED = '<i title="é" class="button button--queit"></i>'

local function ask(method, word)
  local column = TYPED:find(word, 1, true)
  vim.api.nvim_win_set_cursor(0, { 1, column })
  local answers = vim.lsp.buf_request_sync(0, method, vim.lsp.util.make_position_params(0, 'utf-16'), PATIENCE)
  local _, answer = next(answers)
  return answer.result
end

local function run()
  local client = vim.lsp.start_client({ name = 'bemgen', cmd = { BEMGEN, 'lsp' }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, client)
  vim.api.nvim_buf_set_lines(0, 0, 0, false, { TYPED })

  local function warnings()
    return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.WARN })
  end
  assert(vim.wait(PATIENCE, function() return #warnings() > 0 end, 50), 'No warning came.')
  local warning = warnings()[1]

  local completion = ask('textDocument/completion', 'button--queit')
  local definition = ask('textDocument/definition', 'button ')[1]
  local file = vim.uri_to_fname(definition.uri)

  vim.fn.writefile({ vim.fn.json_encode({
    warning = warning.message,
    underlined = TYPED:sub(warning.col + 1, warning.end_col),
    offered = vim.tbl_map(function(item) return item.label end, completion.items or completion),
    file = vim.fn.fnamemodify(file, ':t'),
    rule = vim.fn.readfile(file)[definition.range.start.line + 1],
  }) }, 'seen.json')
end

local succeeded, failure = pcall(run)
if not succeeded then
  io.stderr:write(tostring(failure))
end
vim.cmd(succeeded and 'quitall!' or 'cquit!')
