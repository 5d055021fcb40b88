-- Uses the server through Neovim's own client, and writes what it saw to result.json.
local id = vim.lsp.start_client({ cmd = { vim.env.NODE, vim.env.CLI, 'lsp', '--stdio' }, root_dir = vim.fn.getcwd() })
vim.lsp.buf_attach_client(0, id)
local client = vim.lsp.get_client_by_id(id)

local function warnings()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.WARN })
end

local function request(method, params)
  local position = { line = 4, character = 1 }
  local here = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = position, range = { start = position, ['end'] = position } }
  return client.request_sync(method, vim.tbl_extend('force', here, params or {}), 20000, 0).result
end

vim.wait(20000, function() return #warnings() > 0 end)
local seen = { warning = warnings()[1].message, hover = request('textDocument/hover').contents.value }
vim.lsp.util.apply_workspace_edit(request('textDocument/codeAction', { context = { diagnostics = {} } })[1].edit, 'utf-16')
seen.cleared = vim.wait(20000, function() return #warnings() == 0 end)
seen.lines = vim.api.nvim_buf_get_lines(0, 3, 5, true)
request('workspace/executeCommand', { command = 'lexwright.generate', arguments = { vim.uri_from_bufnr(0) } })
vim.fn.writefile({ vim.fn.json_encode(seen) }, 'result.json')
