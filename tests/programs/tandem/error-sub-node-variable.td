node Pump()
  pressure = 3
end
print pressure #~ error
