-- What the writer does in neovim.editor.test.js. It prints what was seen, as JSON.
local seen = {}

local function wait_for(what, holds)
  assert(vim.wait(30000, holds, 20), 'waited in vain for ' .. what)
end

local function wait_for_findings(count)
  wait_for(count .. ' findings', function() return #vim.diagnostic.get(0) == count end)
  return vim.tbl_map(function(found)
    local text = vim.fn.getline(found.lnum + 1):sub(found.col + 1, found.end_col)
    return (found.code or found.user_data.lsp.code) .. ': ' .. text
  end, vim.diagnostic.get(0))
end

local function session()
  seen.found = wait_for_findings(2)

  vim.ui.select = function(items, options, choose)
    seen.chosen = options.format_item(items[1])
    choose(items[1])
  end
  vim.fn.search('recieve')
  vim.lsp.buf.code_action()
  seen.remaining = wait_for_findings(1)

  local format = vim.lsp.buf.format or vim.lsp.buf.formatting
  format()
  wait_for_findings(0)
  vim.cmd('silent write')

  vim.fn.search('ttle')
  local completed = vim.lsp.buf_request_sync(0, 'textDocument/completion', vim.lsp.util.make_position_params(), 30000)
  seen.completions = vim.tbl_map(function(item) return item.textEdit.newText end, completed[1].result.items)

  vim.lsp.buf.hover()
  wait_for('the hover', function() return #vim.api.nvim_list_wins() == 2 end)
  seen.hover = vim.fn.getbufline(vim.api.nvim_win_get_buf(vim.api.nvim_list_wins()[2]), 1)[1]

  vim.lsp.buf.definition()
  wait_for('the jump', function() return vim.fn.expand('%:t') ~= 'tea.1' end)
  seen.jumpedTo = vim.fn.expand('%:.') .. ': ' .. vim.fn.getline('.')
end

local done, failure = pcall(session)
io.stdout:write(vim.fn.json_encode(seen))
if not done then io.stderr:write(failure) end
vim.cmd(done and 'qall!' or 'cquit')
