-- Runs the Lua block of docs/guide/editor.md as it stands, and works on an example with it.
--   PTLANG=path/to/ptlang nvim --clean --headless -l tests/neovim/test.lua
vim.env.PATH = vim.fs.dirname(assert(vim.env.PTLANG, 'PTLANG must name the program')) .. ':' .. vim.env.PATH
assert(load(table.concat(vim.fn.readfile('docs/guide/editor.md'), '\n'):match('```lua\n(.-)```')))()

vim.o.swapfile = false
vim.cmd.edit('examples/flat-plate.ptl')

local function expect(what, condition)
  assert(vim.wait(60000, condition, 50), 'Neovim never had ' .. what)
end

local function errors()
  return vim.diagnostic.get(0, { severity = vim.diagnostic.severity.ERROR })
end

expect('a hint', function()
  return vim.iter(vim.lsp.inlay_hint.get({ bufnr = 0 })):any(function(hint) return hint.inlay_hint.label:find(' Mu ') end)
end)
expect('a lens', function() return vim.inspect(vim.lsp.codelens.get({ bufnr = 0 })):find('passes') ~= nil end)
expect('colours', function() return #(vim.lsp.semantic_tokens.get_at_pos(0, 0, 0) or {}) > 0 end)

vim.cmd('silent %s/live = 50 psf/live = 100 psf/')
expect('a failed check', function() return #errors() > 0 end)

vim.api.nvim_win_set_cursor(0, { errors()[1].lnum + 1, errors()[1].col })
vim.lsp.buf.code_action({ apply = true, filter = function(action) return action.isPreferred end })
expect('the check mended', function() return #errors() == 0 end)

io.stdout:write('Neovim shows hints, lenses, colours and failed checks, and applies a fix.\n')
