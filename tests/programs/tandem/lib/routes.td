node Direct(miles) miles end

node Scenic()
  node coastal(miles) miles * 3 end
  node inland(miles) miles * 2 end
end
