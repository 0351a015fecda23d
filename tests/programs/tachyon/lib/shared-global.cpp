TachyonVal shared = TachyonVal::make_num(0.5);
