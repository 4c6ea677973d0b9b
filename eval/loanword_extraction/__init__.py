"""The experiments of the loanword paper."""
