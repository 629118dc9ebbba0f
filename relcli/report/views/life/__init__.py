"""The results of `relcli life`, laid out."""
