"""The paper’s figures and what it says about its graphs, with the means to check any claim."""
